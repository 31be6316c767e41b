package no.helserapport.store;

import java.time.LocalDate;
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

  /** A full sample would take a large part of a first import's time. */
  private static final String ANALYZE_IF_GROWN =
      """
      do $$ begin
        if (select pg_relation_size(oid) / current_setting('block_size')::integer > relpages * 1.1
              or relpages < 10 from pg_class where oid = '%1$s'::regclass) then
          set local default_statistics_target = 20;
          analyze %1$s;
          set local default_statistics_target to default;
        end if;
      end $$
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
    for (DerivedTable table : DerivedTables.all()) {
      boolean refreshed = false;
      for (DerivedTable.Part part : table.parts()) {
        Changes.Extent extent = changes.extentFor(part);
        if (extent != Changes.Extent.NOTHING
            && (part.table() == null || filledTables.contains(part.table()))) {
          transaction.execute(
              extent == Changes.Extent.ALL ? whole(table, part) : touched(table, part));
          refreshed = true;
        }
      }
      if (refreshed) {
        transaction.execute(ANALYZE_IF_GROWN.formatted(table.qualifiedName()));
      }
      if (refreshed && table.name().equals(MERGES)) {
        changes.addSamePersons();
      }
    }
    transaction.execute("drop table pg_temp.berort_gruppe");
    changes.close();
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
