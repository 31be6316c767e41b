package no.helserapport.rules;

import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import no.helserapport.batch.Installation;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;

/**
 * Keeps the records that have a {@code feil}, so that a figure's heading can count them quickly.
 */
public final class KnownErrors {
  private static final String ERRORS =
      """
      (select distinct regel, tabell, rad_id, pasient_id, enhet_id from funn
       where alvor = 'feil' and rad_id is not null)
      """;

  private static final String LAST_IMPORT =
      "(select now(), coalesce(max(id), 0) from ops.innlesing)";

  private static final String WORTH_CHECKING =
      """
      select not exists (select from full_access.siste_kontroll where not utdatert)
        and (select sum(greatest(reltuples, 0)) from pg_class
             where relnamespace = 'store'::regnamespace and relkind = 'r') < ?
      """;

  private KnownErrors() {}

  /**
   * Runs the rules for errors if an import has come since they last ran. A large store waits for
   * its next {@code check}, and the view {@code siste_kontroll} says so meanwhile.
   */
  public static void catchUp(Installation installation, OffsetDateTime now) {
    int limit = installation.settings().integer("reports.check-below-rows");
    Store store = installation.store();
    if (!store.jdbc().sql(WORTH_CHECKING).param(limit).query(Boolean.class).single()) {
      return;
    }
    RuleSelection errors = new RuleSelection(List.of(), List.of(Severity.FEIL.word()), List.of());
    try (Snapshot snapshot = store.snapshot(Access.full("helserapport"), now);
        Check check = new Check(installation, snapshot, errors, Scope.EVERYTHING).findingsOnly()) {
      installation.jobs().run("check", check.steps(), Map.of("rules", Severity.FEIL.word()));
    }
  }

  /** Takes them from a snapshot in which the whole store has been checked. */
  static void replace(Store store, Snapshot checked) throws SQLException {
    try (Transaction transaction = store.begin()) {
      transaction.lock("findings");
      transaction.execute("delete from ops.kjent_feil; delete from ops.feilkontroll");
      checked.transaction().copyTo(transaction, ERRORS, "ops.kjent_feil");
      checked.transaction().copyTo(transaction, LAST_IMPORT, "ops.feilkontroll");
      transaction.commit();
    }
  }
}
