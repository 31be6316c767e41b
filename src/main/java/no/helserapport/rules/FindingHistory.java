package no.helserapport.rules;

import java.sql.SQLException;
import java.util.Collection;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Sql;

/** Remembers what a check found, so that the next can tell what is new and what was mended. */
final class FindingHistory {
  /** Long enough to compare with the same week last year. */
  private static final int DAYS_KEPT = 400;

  private static final String NEW =
      """
      (select distinct on (regel, tabell, funn_id) regel, tabell, funn_id, alvor, pasient_id, enhet_id,
         enhet_dato, naa(), null::timestamptz
       from funn f
       where not exists (
         select from ops.funn o
         where (o.regel, o.tabell, o.rad_id, o.alvor) = (f.regel, f.tabell, f.funn_id, f.alvor)
           and o.rettet_tid is null
           and (o.pasient_id, o.enhet_id) is not distinct from (f.pasient_id, f.enhet_id)))
      """;

  /** Rules read the whole store, so a finding that none gave is gone, and not just out of scope. */
  private static final String MENDED =
      """
      (select regel, tabell, rad_id, alvor, pasient_id, enhet_id, enhet_dato, forst_sett, naa() from ops.funn o
       where rettet_tid is null and forst_sett <= naa() and regel = any(%s) and %s and %s
         and ser_alle_pasienter() and ser_sted(enhet_id, enhet_dato, enhet_dato)
         and not exists (
           select from raa_funn r where (r.regel, r.tabell, %s) = (o.regel, o.tabell, o.rad_id)))
      """;

  /** An import may have deleted a row while the rules ran. */
  private static final String ADD =
      """
      insert into ops.funn
      select * from endret e where rettet_tid is null
        and not exists (select from ops.slettet s where (s.tabell, s.id) = (e.tabell, split_part(e.rad_id, chr(31), 1)))
      on conflict (regel, tabell, rad_id) where rettet_tid is null
      do update set alvor = excluded.alvor, pasient_id = excluded.pasient_id,
        enhet_id = excluded.enhet_id, enhet_dato = excluded.enhet_dato
      """;

  private static final String CLOSE =
      """
      update ops.funn o set rettet_tid = e.rettet_tid from endret e
      where e.rettet_tid is not null and o.rettet_tid is null
        and (o.regel, o.tabell, o.rad_id) = (e.regel, e.tabell, e.rad_id)
      """;

  private static final String TIDY =
      """
      delete from ops.funnbehandling b using endret e
      where e.rettet_tid is not null and (b.regel, b.tabell, b.rad_id) = (e.regel, e.tabell, e.rad_id);
      delete from ops.funn
      where rettet_tid < now() - interval '%d days' or (rettet_tid is null and regel <> all(%s))
      """;

  private FindingHistory() {}

  /**
   * Writes down the findings that a snapshot holds, and tells how many earlier ones are gone.
   *
   * @param complete the rules that gave all of their findings
   * @param inUse every rule that the site has, and has not turned off
   */
  static long remember(
      Store store,
      Snapshot snapshot,
      Scope scope,
      Collection<String> complete,
      Collection<String> inUse)
      throws SQLException {
    String mended =
        MENDED.formatted(
            Sql.array(complete),
            scope.ofPatient("o"),
            scope.inUnits("o.enhet_id", "o.enhet_dato", "o.enhet_dato"),
            FindingTables.KEY);
    try (Transaction transaction = store.begin()) {
      transaction.lock("findings");
      transaction.execute("create temp table endret (like ops.funn) on commit drop");
      snapshot.transaction().copyTo(transaction, NEW, "endret");
      snapshot.transaction().copyTo(transaction, mended, "endret");
      transaction.execute("analyze endret; " + ADD);
      long closed = transaction.execute(CLOSE);
      transaction.execute(TIDY.formatted(DAYS_KEPT, Sql.array(inUse)));
      transaction.commit();
      return closed;
    }
  }
}
