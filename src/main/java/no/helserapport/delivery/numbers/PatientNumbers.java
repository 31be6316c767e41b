package no.helserapport.delivery.numbers;

import java.util.List;
import java.util.Map;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.delivery.selection.ExportRun;
import no.helserapport.store.QueryText;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Sql;

/**
 * Gives each patient of a delivery the number that the registry knows them by, in the temporary
 * table {@code valgt_nummer}: the one that has gone to production, else the one that the site has
 * carried over, else the one last sent. Any other is drawn from a keyed hash of the patient's id,
 * so it says nothing of the person or of the order of arrival, and fits IPLOS's 32-bit integer.
 */
public final class PatientNumbers {
  /**
   * A patient who was sent under an earlier identity keeps that number, unless the later one has
   * one as firm.
   */
  private static final String INHERIT =
      """
      update ops.pasientnummer n set pasient_id = arv.pasient_id
      from (select s.pasient_id, min(s.id) as id
            from derived.sammenslaing s join ops.pasientnummer gammel on gammel.pasient_id = s.id
            where not exists (select from ops.pasientnummer where pasient_id = s.pasient_id)
            group by s.pasient_id) arv
      where n.pasient_id = arv.id;
      update ops.sendt_pasientnummer n set pasient_id = arv.pasient_id
      from (select distinct on (s.pasient_id) s.pasient_id, s.id
            from derived.sammenslaing s
            join ops.sendt_pasientnummer gammel on gammel.pasient_id = s.id and gammel.register = :register
            where not exists (
              select from ops.sendt_pasientnummer egen
              where egen.register = :register and egen.pasient_id = s.pasient_id and egen.produksjon >= gammel.produksjon)
            order by s.pasient_id, gammel.produksjon desc, s.id) arv
      where n.register = :register and n.pasient_id = arv.id and not exists (
        select from ops.sendt_pasientnummer egen
        where (egen.register, egen.pasient_id, egen.nummer) = (n.register, arv.pasient_id, n.nummer))
      """;

  /** A number that only the validation service has seen gives way to one that is carried over. */
  private static final String KNOWN =
      """
      create temp table overtatt on commit drop as
      select pasient_id, nummer from overtatt_pasientnummer where register = :register;
      analyze overtatt;
      create temp table kjent_nummer on commit drop as
      select p.id as pasient_id, s.nummer as sendt, s.produksjon,
        case when s.produksjon then s.nummer
          else coalesce(o.nummer, case when tatt.nummer is null then s.nummer end) end as nummer
      from (:patients) p
      left join overtatt o on o.pasient_id = p.id
      left join (select distinct on (pasient_id) * from ops.sendt_pasientnummer where register = :register
                 order by pasient_id, produksjon desc, leveranse_id desc) s on s.pasient_id = p.id
      left join (select distinct nummer from overtatt) tatt on tatt.nummer = s.nummer;
      analyze kjent_nummer;
      create temp table opptatt on commit drop as
      select nummer, pasient_id from overtatt
      union all select nummer, pasient_id from ops.sendt_pasientnummer where register = :register;
      analyze opptatt;
      delete from ops.pasientnummer n using kjent_nummer k, opptatt o
      where k.pasient_id = n.pasient_id and k.nummer is null
        and o.nummer = n.nr::text and o.pasient_id <> n.pasient_id
      """;

  private static final String DRAW =
      """
      insert into ops.pasientnummer
      select p.id, trukket.nr
      from uten_nummer p, ops.pasientnummer_nokkel k,
        lateral (select 1 + ('x' || encode(substr(sha256(convert_to(k.nokkel || ' %d ' || p.id, 'UTF8')), 1, 4), 'hex'))::bit(32)::bigint %% 2147483647) trukket (nr)
      where not exists (select from opptatt o where o.nummer = trukket.nr::text and o.pasient_id <> p.id)
      order by p.id
      on conflict do nothing
      """;

  private static final String NUMBERED =
      "exists (select from ops.pasientnummer where pasient_id = p.id)";

  private static final String CHOSEN =
      """
      create temp table valgt_nummer on commit drop as
      select *, (row_number() over (order by length(nr), nr))::integer as plass
      from (select k.pasient_id, coalesce(k.nummer, n.nr::text) collate "C" as nr
            from kjent_nummer k left join ops.pasientnummer n using (pasient_id)) n;
      analyze valgt_nummer
      """;

  private static final String SHARED =
      """
      select array_to_string((array_agg(pasient_id order by pasient_id))[:2], ' and ')
      from valgt_nummer group by nr having count(*) > 1 order by 1 limit 1
      """;

  private static final String RECORD =
      """
      insert into ops.sendt_pasientnummer as s
      select :register, pasient_id, n.nr, :production, :delivery
      from valgt_nummer n join kjent_nummer k using (pasient_id)
      where n.nr is distinct from k.sendt or (:production and not k.produksjon)
      on conflict (register, pasient_id, nummer) do update
      set produksjon = s.produksjon or excluded.produksjon, leveranse_id = excluded.leveranse_id
      """;

  /** Synthetic numbers have 80 added to the month. */
  private static final String SYNTHETIC =
      "select count(*) from pasient where personnummer ~ '^[0-7][0-9][89][0-9]{8}$' and id in (%s)";

  private PatientNumbers() {}

  public static void assign(ExportRun run) {
    Transaction transaction = run.snapshot().transaction();
    Map<String, String> constants =
        Map.of(
            "register", Sql.literal(run.request().registry()),
            "patients", run.selection().patients(),
            "production", String.valueOf(run.request().has(ExportRequest.Choice.PRODUCTION)),
            "delivery", String.valueOf(run.id()));
    for (String statement : (INHERIT + ";" + KNOWN).split(";", -1)) {
      transaction.execute(QueryText.bind(statement, constants));
    }
    draw(transaction);
    transaction.execute(CHOSEN);
    // The rules compare within an institution, and one delivery can span several.
    List<String> sharing = run.snapshot().rows(SHARED, row -> row.getString(1));
    if (!sharing.isEmpty()) {
      throw Failure.data(
          "The patients %s would have the same number in this delivery; correct the numbers that the table pasient carries over"
              .formatted(sharing.get(0)));
    }
    transaction.execute(QueryText.bind(RECORD, constants));
  }

  public static void refuseSynthetic(Snapshot snapshot, String patients) {
    long synthetic = snapshot.rows(SYNTHETIC.formatted(patients), row -> row.getLong(1)).get(0);
    if (synthetic > 0) {
      throw Failure.data(
          "%d of the patients have synthetic person numbers, which must not go to production; send this to the validation service"
              .formatted(synthetic));
    }
  }

  private static void draw(Transaction transaction) {
    long lacking =
        transaction.execute(
            """
            create temp table uten_nummer on commit drop as
            select id from (select pasient_id as id from kjent_nummer where nummer is null) p where not
            """
                + NUMBERED);
    transaction.execute("analyze uten_nummer");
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
  }
}
