package no.helserapport.intake;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.reader.Cause;
import no.helserapport.store.Transaction;
import no.helserapport.support.Sql;

/** Purges rows for good, with all that lies beneath them, and remembers their ids. */
final class Tombstones {
  private static final String LISTED =
      """
      create temp table slettet_na (
        tabell text collate "C", id text collate "C", kilde text collate "C", tid timestamptz,
        pasient_id text collate "C", personnummer text collate "C", primary key (tabell, id)
      ) on commit drop
      """;

  /** A rejected row gets a tombstone too, unless its id lives on beneath another row. */
  private static final String BENEATH =
      """
      insert into slettet_na (tabell, id, kilde, tid)
      select '%1$s', t.id, t.kilde, clock_timestamp()
      from store.%1$s t where t.%2$s in (%3$s)
      union all
      select '%1$s', a.rad_id, a.kilde, clock_timestamp()
      from ops.avvist_rad a
      where a.tabell = '%1$s' and a.rad_id is not null and a.over_id in (%3$s)
        and not exists (select from store.%1$s t where t.id = a.rad_id)
      on conflict do nothing
      """;

  /** Where the cells have slipped, any of them may be the one that names a deleted row. */
  private static final String SLIPPED_CONTENT =
      """
      update ops.avvist_rad a set innhold = null
      where tabell = '%s' and (rad_id is null or arsakskode = any(%s)) and exists (
        select from jsonb_each_text(a.innhold::jsonb) celle
        where (a.prefiks || btrim(celle.value)) collate "C" in (select id from ops.slettet where tabell = any(%s))
          or btrim(celle.value) collate "C" in (select personnummer from slettet_na))
      """;

  private final Transaction transaction;

  Tombstones(Transaction transaction) {
    this.transaction = transaction;
  }

  /**
   * Purges the rows that the queries name by table, id, source and time, and any row that lies
   * beneath a tombstone, old or new.
   *
   * @param written the tables that may have got rows since the last purge
   * @return the number of rows by table; they are listed in {@code slettet_na}
   */
  Map<String, Long> purge(List<String> queries, Set<String> written) {
    Map<String, Long> purged = new HashMap<>();
    if (queries.isEmpty() && !transaction.anyRow("select from ops.slettet")) {
      return purged;
    }
    transaction.execute(LISTED);
    for (String query : queries) {
      transaction.execute(
          "insert into slettet_na (tabell, id, kilde, tid) select * from ("
              + query
              + ") q on conflict do nothing");
    }
    for (ExtractTable table : Extract.tables()) {
      boolean touched =
          written.contains(table.name())
              || table.parentTable().filter(above -> purged.containsKey(above.name())).isPresent();
      if (touched && table.parent() != null) {
        transaction.execute(
            BENEATH.formatted(table.name(), table.parentColumn(), tombstonesAbove(table)));
      }
      long rows =
          transaction
              .jdbc()
              .sql("select count(*) from slettet_na where tabell = ?")
              .param(table.name())
              .query(Long.class)
              .single();
      if (rows > 0) {
        purged.put(table.name(), rows);
        remember(table);
      }
    }
    // Only now, since a row's patient is found through the rows above it.
    for (String table : purged.keySet()) {
      transaction.execute(
          "delete from store.%1$s where id in (select id from slettet_na where tabell = '%1$s')"
              .formatted(table));
    }
    if (!purged.isEmpty()) {
      Extract.tables().forEach(table -> Provenance.forget(table, transaction));
    }
    purgeRejected();
    return purged;
  }

  private void remember(ExtractTable table) {
    transaction.execute(
        """
        analyze slettet_na;
        insert into ops.slettet select tabell, id, kilde, tid from slettet_na where tabell = '%1$s' on conflict do nothing;
        analyze ops.slettet;
        update slettet_na d set pasient_id = %2$s, personnummer = %3$s where tabell = '%1$s'
        """
            .formatted(
                table.name(),
                patientOf(table, "d.id"),
                table.name().equals("pasient")
                    ? "(select personnummer from store.pasient where id = d.id)"
                    : "null"));
  }

  private static String patientOf(ExtractTable table, String id) {
    if (table.name().equals("pasient")) {
      return id;
    }
    return table
        .parentTable()
        .map(
            above ->
                patientOf(
                    above,
                    "(select %s from store.%s where id = %s)"
                        .formatted(table.parentColumn(), table.name(), id)))
        .orElse("null");
  }

  private void purgeRejected() {
    transaction.execute(
        "delete from ops.avvist_rad a using slettet_na d where d.tabell = a.tabell and d.id = a.rad_id");
    for (String name :
        transaction
            .jdbc()
            .sql("select distinct tabell from ops.avvist_rad")
            .query((row, number) -> row.getString(1))
            .list()) {
      ExtractTable table = Extract.table(name);
      if (table.parent() != null) {
        transaction.execute(
            "delete from ops.avvist_rad where tabell = '%s' and over_id in (%s)"
                .formatted(name, tombstonesAbove(table)));
      }
      List<String> lineage = table.lineage().stream().map(ExtractTable::name).toList();
      List<String> slipped =
          Stream.of(Cause.TOO_MANY_CELLS, Cause.TOO_FEW_CELLS, Cause.BROKEN_ROW, Cause.STRAY_QUOTE)
              .map(Cause::name)
              .toList();
      transaction.execute(SLIPPED_CONTENT.formatted(name, Sql.array(slipped), Sql.array(lineage)));
    }
  }

  private static String tombstonesAbove(ExtractTable table) {
    return "select id from ops.slettet where tabell = '"
        + table.parentTable().orElseThrow().name()
        + "'";
  }
}
