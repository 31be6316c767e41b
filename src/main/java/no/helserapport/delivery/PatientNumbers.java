package no.helserapport.delivery;

import no.helserapport.store.Snapshot;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;

/**
 * Gives each patient of a delivery the number that the registries know them by, in the temporary
 * table {@code valgt_nummer}. A number is drawn from a keyed hash of the patient's id, so it says
 * nothing of the person or of the order of arrival, and fits IPLOS's 32-bit integer.
 */
final class PatientNumbers {
  /** A patient who was sent under an earlier identity keeps that number. */
  private static final String INHERIT =
      """
      update ops.pasientnummer n set pasient_id = arv.pasient_id
      from (select s.pasient_id, min(s.id) as id
            from ops.sammenslaing s join ops.pasientnummer gammel on gammel.pasient_id = s.id
            where not exists (select from ops.pasientnummer where pasient_id = s.pasient_id)
            group by s.pasient_id) arv
      where n.pasient_id = arv.id
      """;

  private static final String DRAW =
      """
      insert into ops.pasientnummer
      select p.id, 1 + ('x' || encode(substr(sha256(convert_to(k.nokkel || ' %d ' || p.id, 'UTF8')), 1, 4), 'hex'))::bit(32)::bigint %% 2147483647
      from uten_nummer p, ops.pasientnummer_nokkel k
      order by p.id
      on conflict do nothing
      """;

  private static final String NUMBERED =
      "exists (select from ops.pasientnummer where pasient_id = p.id)";

  /** Synthetic numbers have 80 added to the month. */
  private static final String SYNTHETIC =
      "select count(*) from pasient where personnummer ~ '^[0-7][0-9][89][0-9]{8}$' and id in (%s)";

  private PatientNumbers() {}

  static void assign(Transaction transaction, String patients) {
    transaction.execute(INHERIT);
    long lacking =
        transaction.execute(
            "create temp table uten_nummer on commit drop as select id from (%s) p where not %s"
                .formatted(patients, NUMBERED));
    for (int attempt = 0; lacking > 0; attempt++) {
      long drawn = transaction.execute(DRAW.formatted(attempt));
      lacking -= drawn;
      if (drawn == 0 && attempt > 20) {
        throw Failure.system(
            "No patient numbers can be drawn: ops.pasientnummer_nokkel has lost its row");
      }
      if (lacking > 0) {
        transaction.execute("delete from uten_nummer p where " + NUMBERED);
      }
    }
    transaction.execute(
        """
        create temp table valgt_nummer on commit drop as
        select pasient_id, nr from ops.pasientnummer where pasient_id in (%s);
        analyze valgt_nummer
        """
            .formatted(patients));
  }

  static void refuseSynthetic(Snapshot snapshot, String patients) {
    long synthetic = snapshot.rows(SYNTHETIC.formatted(patients), row -> row.getLong(1)).get(0);
    if (synthetic > 0) {
      throw Failure.data(
          "%d of the patients have synthetic person numbers, which must not go to production; send this to the validation service"
              .formatted(synthetic));
    }
  }
}
