package no.helserapport.store;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import no.helserapport.support.Sql;

/**
 * Brings the derived tables up to date with the {@link Changes}. It deletes, since {@code truncate}
 * would empty a table for a report under way too.
 */
final class Refresh {
  private static final String MERGES = "sammenslaing";

  /** Notes the groups in which a row came out otherwise than before. */
  private static final String REPLACE_NOTING_GROUPS =
      """
      with gamle as (delete from %1$s where %2$s returning *), nye as (insert into %1$s %3$s returning *)
      insert into berort_gruppe
      select distinct gruppe from ((table gamle except table nye) union all (table nye except table gamle)) ulike;
      analyze berort_gruppe
      """;

  private static final String HAS_GROWN =
      """
      select from pg_class where oid = '%s'::regclass
        and (relpages < 10 or pg_relation_size(oid) / current_setting('block_size')::integer > relpages * 1.1)
      """;

  private static final String FIRST_LARGE_FILL =
      """
      select where (select sum(pg_relation_size(oid)) from pg_class where relnamespace = 'derived'::regnamespace
          and relname in ('person', 'aktivitet', 'pasient_enhet')) = 0
        and (select max(reltuples) from pg_class where relnamespace = 'store'::regnamespace) >= %d
      """;

  private static final String WORTH_VACUUMING =
      """
      select relid::regclass::text from pg_stat_user_tables
      where (schemaname = '%s' or relid = to_regclass('%s')) and n_dead_tup > 1000 + n_live_tup / 10
      """;

  private final Transaction transaction;
  private final LocalDate today;
  private final Changes changes;
  private final List<String> filledTables;

  private Refresh(Transaction transaction, LocalDate today, boolean everything) {
    this.transaction = transaction;
    this.today = today;
    this.changes = new Changes(transaction, everything, today);
    // Most sites deliver a small part of the tables.
    this.filledTables =
        transaction.texts(
            "select relname from pg_class where relnamespace = 'store'::regnamespace and relkind = 'r' and pg_relation_size(oid) > 0");
  }

  /** With {@code everything}, it works all out anew, whatever has changed. */
  static void run(Transaction transaction, LocalDate today, boolean everything) {
    String searchPath = transaction.texts("show search_path").get(0);
    transaction.execute("set local search_path = " + ViewSchema.FULL.schemaName());
    new Refresh(transaction, today, everything).allTables();
    transaction.execute("set local search_path = " + searchPath);
  }

  /** Autovacuum seldom gets a turn in a server that runs for one command at a time. */
  static void reclaimRows(Store store) {
    List<String> tables =
        store
            .jdbc()
            .sql(WORTH_VACUUMING.formatted(DerivedTables.SCHEMA, ChangeLog.TABLE))
            .query((row, number) -> row.getString(1))
            .list();
    if (!tables.isEmpty()) {
      store
          .jdbc()
          .sql("vacuum (skip_locked, truncate false) " + String.join(", ", tables))
          .update();
    }
  }

  private void allTables() {
    transaction.execute("create temp table berort_gruppe (gruppe integer)");
    boolean bulk = transaction.anyRow(FIRST_LARGE_FILL.formatted(BulkLoad.WORTHWHILE_ROWS));
    for (DerivedTable table : DerivedTables.all()) {
      List<String> statements = statementsFor(table);
      if (statements.isEmpty()) {
        continue;
      }
      String name = table.qualifiedName();
      Runnable refresh = () -> statements.forEach(transaction::execute);
      if (bulk
          && !table.beneathViews()
          && transaction.anyRow("select where pg_relation_size('%s') = 0".formatted(name))) {
        BulkLoad.around(name, transaction, refresh);
      } else {
        refresh.run();
      }
      if (bulk || transaction.anyRow(HAS_GROWN.formatted(name))) {
        transaction.analyzeLightly(name);
      }
      if (table.name().equals(MERGES)) {
        changes.addSamePersons();
      }
    }
    transaction.execute("drop table pg_temp.berort_gruppe");
    changes.close();
  }

  private List<String> statementsFor(DerivedTable table) {
    List<String> statements = new ArrayList<>();
    for (DerivedTable.Part part : table.parts()) {
      if (part.table() == null || filledTables.contains(part.table())) {
        switch (changes.extentFor(part)) {
          case ALL -> statements.add(whole(table, part));
          case TOUCHED_PATIENTS -> statements.add(touched(table, part));
          case NOTHING -> {}
        }
      }
    }
    return statements;
  }

  private String whole(DerivedTable table, DerivedTable.Part part) {
    return replace(table, part.ownRows(), part.query(today));
  }

  private String touched(DerivedTable table, DerivedTable.Part part) {
    if (table.groupedFrom() != null) {
      // As an array, the condition reaches the rows beneath the grouping.
      String groups = DerivedTable.GROUP + " = any(array(table berort_gruppe))";
      return replace(
          table, groups, "select * from (%s\n) q where %s".formatted(part.query(today), groups));
    }
    if (table.patientColumn() == null) {
      return whole(table, part);
    }
    String rows =
        "%s and %s in %s"
            .formatted(part.ownRows(), Sql.identifier(table.patientColumn()), Narrowing.PATIENTS);
    String query = Narrowing.toTouchedPatients(part.query(today));
    boolean summedUp =
        DerivedTables.all().stream()
            .anyMatch(other -> Objects.equals(other.groupedFrom(), table.name()));
    return summedUp
        ? REPLACE_NOTING_GROUPS.formatted(table.qualifiedName(), rows, query)
        : replace(table, rows, query);
  }

  private static String replace(DerivedTable table, String rows, String query) {
    return "delete from %1$s where %2$s; insert into %1$s %3$s"
        .formatted(table.qualifiedName(), rows, query);
  }
}
