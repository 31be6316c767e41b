package no.helserapport.report.needs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.ValueType;
import no.helserapport.store.DerivedTables;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;

/** Follows queries through views, functions and derived tables, down to the extract's tables. */
public final class QueryNeeds {
  private static final String RELATION =
      """
      select relnamespace::regnamespace::text, relname::text,
        (select ev_action::text from pg_rewrite where ev_class = c.oid and rulename = '_RETURN'),
        array(select attname::text from pg_attribute where attrelid = c.oid and attnum > 0 order by attnum)
      from pg_class c where oid = %s::oid
      """;

  private static final String ROUTINE =
      """
      select proname::text, proisstrict, proretset, prosqlbody::text,
        case when l.lanname = 'sql' and prosqlbody is null and pronamespace <> 'pg_catalog'::regnamespace then
          format('create function pg_temp.behov(%%s) returns %%s language sql begin atomic %%s; end',
            pg_get_function_arguments(p.oid), pg_get_function_result(p.oid), prosrc || chr(10))
        end
      from pg_proc p join pg_language l on l.oid = p.prolang where p.oid = %s::oid
      """;

  /** A function; {@code body} is empty unless it is written in SQL. */
  record Routine(String name, boolean strict, boolean givesRows, Optional<ParseNode> body) {}

  private final Snapshot snapshot;
  private final Map<String, Relation> relations = new HashMap<>();
  private final Map<String, Routine> routines = new HashMap<>();

  /** It and its answers read the catalogue, so they are used while the snapshot is not guarded. */
  public QueryNeeds(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** The needs of a query that is bound as by {@code QueryText}. The query is parsed, never run. */
  public Relation of(String query) {
    // Whatever the text holds, it cannot end the statement and start another.
    return parsed(query.replace("??", "?").replace(';', ','));
  }

  Relation relation(String oid) {
    return relations.computeIfAbsent(oid, unread -> Relation.later(() -> readRelation(oid)));
  }

  Routine routine(String oid) {
    return routines.computeIfAbsent(oid, this::readRoutine);
  }

  private Relation parsed(String query) {
    return treeOf(
            "create temp view behov as " + query,
            "select ev_action::text from pg_rewrite where ev_class = 'pg_temp.behov'::regclass")
        .map(tree -> Level.top(tree, this, List.of()))
        .orElse(Relation.OPAQUE);
  }

  private Relation readRelation(String oid) {
    record Found(String schema, String name, @Nullable String view, List<String> columns) {}
    Found found =
        snapshot
            .rows(
                RELATION.formatted(oid),
                row ->
                    new Found(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        List.of((String[]) row.getArray(4).getArray())))
            .get(0);
    if (found.view() != null) {
      return Level.top(ParseNode.parse(found.view()).query(), this, List.of());
    }
    if (found.schema().equals(DerivedTables.SCHEMA)) {
      return DerivedTables.queryOf(found.name()).map(this::parsed).orElse(Relation.OPAQUE);
    }
    return Extract.find(found.name())
        .filter(table -> found.schema().equals("store"))
        .map(table -> stored(table, found.columns()))
        .orElse(Relation.OPAQUE);
  }

  private static Relation stored(ExtractTable table, List<String> columns) {
    return new Relation(
        Need.of(new Need.Item(table.name(), null)),
        position ->
            table.fields().stream()
                .filter(
                    field -> !field.required() && field.name().equals(columns.get(position - 1)))
                .findFirst()
                .map(
                    field -> {
                      Need column = Need.of(new Need.Item(table.name(), field.name()));
                      // An empty flag means no.
                      return Value.of(
                          field.type() == ValueType.FLAG ? Need.NOTHING : column, column);
                    })
                .orElse(Value.FREE));
  }

  private Routine readRoutine(String oid) {
    record Found(
        String name,
        boolean strict,
        boolean givesRows,
        @Nullable String tree,
        @Nullable String copy) {}
    Found found =
        snapshot
            .rows(
                ROUTINE.formatted(oid),
                row ->
                    new Found(
                        row.getString(1),
                        row.getBoolean(2),
                        row.getBoolean(3),
                        row.getString(4),
                        row.getString(5)))
            .get(0);
    // PostgreSQL keeps no tree of a body in quotes, so it is given a copy without them.
    Optional<ParseNode> body =
        found.copy() == null
            ? Optional.ofNullable(found.tree()).map(tree -> ParseNode.parse(tree).query())
            : treeOf(
                found.copy(),
                "select prosqlbody::text from pg_proc where proname = 'behov' and pronamespace = pg_my_temp_schema()");
    return new Routine(found.name(), found.strict(), found.givesRows(), body);
  }

  /** Empty for SQL that PostgreSQL refuses here; a mistake in a report is told when it runs. */
  private Optional<ParseNode> treeOf(String create, String read) {
    Transaction transaction = snapshot.transaction();
    // The limited views read every table to find a user's patients.
    transaction.execute("savepoint behov; set local search_path = full_access");
    try {
      transaction.execute(create);
      return Optional.of(
          ParseNode.parse(snapshot.rows(read, row -> row.getString(1)).get(0)).query());
    } catch (Failure refused) {
      if (refused.hasSqlState("0A", "22", "42") && !refused.hasSqlState("42501")) {
        return Optional.empty();
      }
      throw refused;
    } finally {
      transaction.execute("rollback to savepoint behov; release savepoint behov");
    }
  }
}
