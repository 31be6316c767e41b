package no.helserapport.inbound;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.intake.Merge;
import no.helserapport.store.Transaction;
import no.helserapport.support.Sql;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes messages' units straight to the store, after the delivery's rows: the site may give the
 * same units in the same delivery, and its word holds.
 */
final class StoredUnits {
  private static final String THIS_IMPORT = "(select max(id) from ops.innlesing)";

  private final Transaction transaction;
  private final Map<String, Map<String, String>> present = new TreeMap<>();
  private int added;

  StoredUnits(Merge merge) {
    this.transaction = merge.transaction();
    transaction
        .jdbc()
        .sql("select id, jsonb_strip_nulls(to_jsonb(e)) from store.enhet e where status is null")
        .query(
            row -> {
              present.put(row.getString(1), columns(row.getString(2)));
            });
  }

  static Map<String, String> columns(String json) {
    Map<String, String> columns = new HashMap<>();
    JsonMapper.shared()
        .readTree(json)
        .forEachEntry((name, value) -> columns.put(name, value.asString()));
    return columns;
  }

  /** The columns of each unit that is not withdrawn. */
  Map<String, Map<String, String>> present() {
    return present;
  }

  int added() {
    return added;
  }

  boolean hasSector(String id) {
    Set<String> seen = new HashSet<>();
    for (String at = id; at != null && present.containsKey(at) && seen.add(at); ) {
      Map<String, String> unit = Objects.requireNonNull(present.get(at));
      if (unit.containsKey("sektor")) {
        return true;
      }
      at = unit.get("overordnet_id");
    }
    return false;
  }

  /** Adds the unit, or changes the columns that are empty or as the message before left them. */
  void write(String source, String id, Map<String, String> given, Map<String, String> before) {
    Map<String, String> stored = present.getOrDefault(id, Map.of());
    Map<String, String> changes = new TreeMap<>(given);
    changes
        .entrySet()
        .removeIf(
            column -> {
              String value = stored.get(column.getKey());
              return value != null
                  && (value.equals(column.getValue())
                      || !value.equals(before.get(column.getKey())));
            });
    if (changes.isEmpty()) {
      return;
    }
    added += stored.isEmpty() ? 1 : 0;
    String names = String.join(", ", changes.keySet());
    String values = changes.values().stream().map(Sql::literal).collect(Collectors.joining(", "));
    transaction.execute(
        stored.isEmpty()
            ? """
              delete from store.enhet where id = %1$s;
              insert into store.enhet (id, kilde, forste_innlesing, siste_innlesing, %2$s)
              values (%1$s, %5$s, %4$s, %4$s, %3$s)
              """
                .formatted(Sql.literal(id), names, values, THIS_IMPORT, Sql.literal(source))
            : "update store.enhet set (siste_innlesing, %s) = (%s, %s) where id = %s"
                .formatted(names, THIS_IMPORT, values, Sql.literal(id)));
    transaction.execute(
        "insert into ops.levert_kolonne select %s, 'enhet', unnest(%s || array['id']) on conflict do nothing"
            .formatted(Sql.literal(source), Sql.array(changes.keySet())));
    present.computeIfAbsent(id, first -> new HashMap<>()).putAll(changes);
  }

  /** Tells the export what NPR knows a unit by, whatever the site's row for it says. */
  void keepNumber(String orgnr, String number, String formerId, String id) {
    transaction
        .jdbc()
        .sql(
            """
            insert into ops.sendt_enhetsnummer as s values (?, ?, ?, true, 0)
            on conflict (orgnr, nummer) do update set enhet_id = excluded.enhet_id where s.enhet_id = ?
            """)
        .params(orgnr, number, id, formerId)
        .update();
  }

  /** Points every reference to some units at others, and removes them. */
  void move(Map<String, String> moves) {
    if (moves.isEmpty()) {
      return;
    }
    List<String> from = List.copyOf(moves.keySet());
    String pairs =
        "unnest(%s, %s) m (fra, til)"
            .formatted(Sql.array(from), Sql.array(from.stream().map(moves::get).toList()));
    for (ExtractTable table : Extract.tables()) {
      for (Field field : table.fields()) {
        if ("enhet".equals(field.reference())) {
          // A unit that the site has put beneath the one that it replaces takes that one's place.
          String target =
              table.name().equals("enhet")
                  ? "case when t.id <> m.til then m.til else (select overordnet_id from store.enhet where id = m.fra) end"
                  : "m.til";
          transaction.execute(
              "update store.%s t set %s = %s from %s where t.%2$s = m.fra"
                  .formatted(table.name(), field.name(), target, pairs));
        }
      }
    }
    transaction.execute("delete from store.enhet where id = any(%s)".formatted(Sql.array(from)));
  }
}
