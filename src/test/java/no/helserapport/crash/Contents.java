package no.helserapport.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Digests of all that a store holds, table by table, but for its logs of what was tried. */
record Contents(Map<String, Digest> tables) {
  /** The columns in {@code varying} differ between two runs of the same work. */
  private static final String QUERIES =
      """
      select string_agg(format(
        'select %L, count(*), sum(hashtext(t::text)), sum(hashtext(row(%s)::text)) from %s t having count(*) > 0',
        name, repeatable, name), ' union all ')
      from (
        select n.nspname || '.' || c.relname as name,
          string_agg(quote_ident(a.attname), ',' order by a.attname) filter (where not v.varying) as repeatable
        from pg_class c
        join pg_namespace n on n.oid = c.relnamespace
        join pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped,
        lateral (
          select a.attname ~ 'innlesing' or n.nspname = 'ops' and (
            a.attidentity <> '' or a.atttypid in ('timestamptz'::regtype, 'bytea'::regtype)
            or a.attname ~ '^(sha256|storrelse|pakket|anledning|(melding|kjoring|utdata|utgave|forrige)_id)$') as varying) v
        where n.nspname in ('store', 'ops', 'derived') and c.relkind = 'r' and pg_relation_size(c.oid) > 0
          and c.relname !~ '^(batch_.*|jobbordre|kjoring_del|hendelse|vist_pasient|flyway_schema_history)$'
        group by 1) t
      """;

  /**
   * Two digests of one table.
   *
   * @param exact of every column
   * @param repeatable of the columns that the same work always fills alike
   */
  record Digest(String exact, String repeatable) {}

  static Contents of(JdbcClient database) {
    Map<String, Digest> tables = new TreeMap<>();
    database
        .sql(database.sql(QUERIES).query(String.class).single())
        .query(
            row -> {
              String count = row.getString(2) + " rows ";
              tables.put(
                  row.getString(1), new Digest(count + row.getString(3), count + row.getString(4)));
            });
    return new Contents(tables);
  }

  /** The tables that are not exactly as they were. */
  Set<String> changedSince(Contents before) {
    Set<String> changed = new TreeSet<>(tables.keySet());
    changed.addAll(before.tables.keySet());
    changed.removeIf(name -> Objects.equals(tables.get(name), before.tables.get(name)));
    return changed;
  }

  /**
   * Fails unless the first of the work's commits are here whole, and nothing of the others.
   *
   * @param later a pattern for the tables of each commit after the first
   * @return whether all the commits are here
   */
  boolean assertBetween(Contents before, Contents after, List<String> later) {
    Set<String> changed = changedSince(before);
    Set<String> whole = after.changedSince(before);
    int reached = changed.stream().mapToInt(name -> commitOf(name, later)).max().orElse(-1);
    assertThat(changed)
        .as("the tables that have changed")
        .containsExactlyElementsOf(
            whole.stream().filter(name -> commitOf(name, later) <= reached).toList());
    assertAlike(after, changed.stream());
    return changed.equals(whole);
  }

  /** Fails unless the extract's rows, and all that is derived from them, are as in the other. */
  void assertSameRecords(Contents other) {
    assertAlike(
        other,
        Stream.concat(tables.keySet().stream(), other.tables.keySet().stream())
            .filter(name -> !name.startsWith("ops.")));
  }

  private void assertAlike(Contents other, Stream<String> names) {
    names.forEach(name -> assertThat(repeatable(name)).as(name).isEqualTo(other.repeatable(name)));
  }

  private String repeatable(String table) {
    return tables.containsKey(table) ? tables.get(table).repeatable() : "empty";
  }

  private static int commitOf(String table, List<String> later) {
    for (int i = later.size(); i > 0; i--) {
      if (table.matches(later.get(i - 1))) {
        return i;
      }
    }
    return 0;
  }
}
