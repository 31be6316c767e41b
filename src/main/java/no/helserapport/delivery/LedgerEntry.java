package no.helserapport.delivery;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import no.helserapport.delivery.ledger.Archive;
import no.helserapport.delivery.ledger.PackedFile;
import no.helserapport.delivery.selection.ExportFindings;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.delivery.selection.ExportRequest.Choice;
import no.helserapport.delivery.selection.ExportRun;
import no.helserapport.delivery.selection.Sender;
import no.helserapport.delivery.writing.ContentsFile;
import no.helserapport.delivery.writing.MessageWriter.Written;
import no.helserapport.rules.Severity;
import no.helserapport.store.Transaction;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient.StatementSpec;
import tools.jackson.databind.json.JsonMapper;

/** Enters one export in the ledger, within its snapshot's transaction. */
final class LedgerEntry {
  /**
   * Deliveries are cumulative, so one is compared with the last that overlaps it. What goes to
   * production is compared with what production has.
   */
  private static final String PREVIOUS =
      """
      select max(l.id)
      from ops.leveranse ny
      join ops.leveranse l on l.id < ny.id and l.enhet_id = ny.enhet_id and l.fra <= ny.til and l.til >= ny.fra
        and (l.produksjon or not ny.produksjon)
      join ops.leveranse_fil f on f.leveranse_id = l.id
      where ny.id = ? and f.meldingstype = ?
      """;

  /** Only the patients whose records differ are taken apart. */
  private static final String COUNT =
      """
      insert into ops.leveranse_telling
      with ulike as materialized (
        select ny, gammel
        from (select * from ops.leveranse_innhold
              where leveranse_id = :id and meldingstype = :type and :previous::integer is not null) ny
        full join (select * from ops.leveranse_innhold
                   where leveranse_id = :previous::integer and meldingstype = :type) gammel using (pasient_id)
        where ny.avtrykk is distinct from gammel.avtrykk
      ), forskjell as (
        select coalesce(n.enhet, g.enhet) as enhet, tabell,
          count(*) filter (where g.enhet is null) as nye,
          count(*) filter (where n.avtrykk <> g.avtrykk) as endrede,
          count(*) filter (where n.enhet is null) as borte
        from (%s) n full join (%s) g using (tabell, id)
        group by 1, 2
      )
      select :id, :type, enhet, tabell, :previous::integer, coalesce(a.antall, 0),
        case when :previous::integer is null then a.antall else coalesce(f.nye, 0) end,
        coalesce(f.endrede, 0), coalesce(f.borte, 0)
      from unnest(:units::text[] collate "C", :tables::text[] collate "C", :counts::bigint[]) a (enhet, tabell, antall)
      full join forskjell f using (enhet, tabell)
      """
          .formatted(records("ny"), records("gammel"));

  private final ExportRun run;
  private final Transaction transaction;

  LedgerEntry(ExportRun run) {
    this.run = run;
    this.transaction = run.snapshot().transaction();
  }

  /**
   * The first serial number that this sender has not used with this registry, here or in an
   * imported file.
   */
  int nextSerial(Sender sender) {
    String registry = run.request().registry();
    int next =
        transaction
            .jdbc()
            .sql(
                """
                select coalesce(max(lopenr), 0) + 1 from (
                  select f.lopenr from ops.leveranse l join ops.leveranse_fil f on f.leveranse_id = l.id
                  where l.register = :registry and l.orgnr = :orgnr
                  union all
                  select lopenr from ops.registermelding
                  where register = :registry and lopenr < 2000000000
                    and (orgnr = :orgnr or register = 'iplos' and left(avsender, 4) = :municipality::text)) brukt
                """)
            .param("registry", registry)
            .param("orgnr", sender.orgnr())
            .param("municipality", sender.municipality())
            .query(Integer.class)
            .single();
    return Math.max(next, run.installation().settings().integer(registry + ".first-serial"));
  }

  /** Whether the archive has this message, from the same unit to the same registry. */
  boolean isArchived(String sha256) {
    return run.snapshot()
        .anyRow(
            """
            select from ops.leveranse l join ops.leveranse_fil f on f.leveranse_id = l.id
            where f.sha256 = %s and l.register = %s and l.enhet_id = %s
            """
                .formatted(
                    Sql.literal(sha256),
                    Sql.literal(run.request().registry()),
                    Sql.literal(run.request().unit())));
  }

  void open(Sender sender, boolean blocked, @Nullable String volumeFall) {
    ExportRequest request = run.request();
    ExportFindings findings = run.findings();
    long heldBack = blocked ? run.inScope() : run.heldBack();
    transaction
        .jdbc()
        .sql(
            "insert into ops.leveranse values (?, ?, ?, ?, ?, ?, ?, default, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?::jsonb, ?::text, ?::text)")
        .params(
            run.id(),
            request.registry(),
            sender.unitId(),
            sender.orgnr(),
            request.period().from(),
            request.period().to())
        .params(
            request.now(),
            request.user(),
            request.has(Choice.PRODUCTION),
            request.has(Choice.AWAIT_APPROVAL)
                || (volumeFall != null && request.has(Choice.UNATTENDED)),
            blocked)
        .params(run.inScope(), run.inScope() - heldBack, heldBack)
        .params(
            findings.count(Severity.FEIL),
            findings.count(Severity.ADVARSEL),
            findings.count(Severity.LOVKONTROLL))
        .param(JsonMapper.shared().writeValueAsString(findings.byRule()))
        .param(request.occasion())
        .param(volumeFall)
        .update();
  }

  void add(Written written) throws IOException, SQLException {
    add(written.file(), written);
    try (InputStream in = Files.newInputStream(written.contents())) {
      transaction.copy().copyIn("copy ops.leveranse_innhold from stdin (format csv)", in);
    }
    count(written.type(), written.counts());
  }

  void add(PackedFile file, @Nullable Written written) throws IOException {
    transaction
        .jdbc()
        .sql(
            "insert into ops.leveranse_fil values (?, ?, ?::text, ?::integer, ?::text, ?, ?, ?, ?::text)")
        .params(run.id(), file.name())
        .param(written == null ? null : written.type())
        .param(written == null ? null : written.serial())
        .param(written == null ? null : written.messageId())
        .params(file.sha256(), file.bytes(), file.packedBytes())
        .param(written == null ? null : written.validation().against())
        .update();
    if (!run.isDry()) {
      Archive.store(transaction, run.id(), file);
    }
  }

  /** Also for a message that has nothing to hold, since what the last one held is then gone. */
  void count(String type, Map<ContentsFile.Group, Long> counts) {
    Integer previous =
        transaction
            .jdbc()
            .sql(PREVIOUS)
            .params(run.id(), type)
            .query(Integer.class)
            .optional()
            .orElse(null);
    withCounts(transaction.jdbc().sql(COUNT), counts)
        .param("id", run.id())
        .param("type", type)
        .param("previous", previous)
        .update();
  }

  /**
   * Gives a statement the counts as the arrays {@code :units}, {@code :tables} and {@code :counts}.
   */
  static StatementSpec withCounts(StatementSpec statement, Map<ContentsFile.Group, Long> counts) {
    List<ContentsFile.Group> groups = List.copyOf(counts.keySet());
    return statement
        .param("units", groups.stream().map(ContentsFile.Group::unit).toArray(String[]::new))
        .param("tables", groups.stream().map(ContentsFile.Group::table).toArray(String[]::new))
        .param("counts", groups.stream().map(counts::get).toArray(Long[]::new));
  }

  /** A line for each unit whose records differ from those of the last delivery. */
  List<String> changes() {
    return run.snapshot()
        .rows(
            """
            select format('%%s: %%s new, %%s changed, %%s gone since delivery %%s',
              enhet_id, sum(nye), sum(endrede), sum(borte), max(forrige_id))
            from ops.leveranse_telling where leveranse_id = %d and forrige_id is not null
            group by enhet_id having sum(nye + endrede + borte) > 0 order by enhet_id
            """
                .formatted(run.id()),
            row -> row.getString(1));
  }

  /**
   * A line for each delivery that has a serial number but never left the archive, as after a crash.
   */
  List<String> neverWritten() {
    return run.snapshot()
        .rows(
            """
            select distinct leveranse_id from leveransemelding
            where tilstand = 'bare i arkivet' and leveranse_id < %d and register = %s and enhet_id = %s order by 1
            """
                .formatted(
                    run.id(),
                    Sql.literal(run.request().registry()),
                    Sql.literal(run.request().unit())),
            row ->
                "Delivery %1$d is in the archive, but was never written or sent; 'helserapport delivery fetch %1$d' writes it"
                    .formatted(row.getInt(1)));
  }

  /** A line for each IPLOS delivery that still has to be put right. */
  List<String> inverted() {
    return run.snapshot()
        .rows(
            "select leveranse_id, fra, til from omvendt_iplos where not erstattet and %s = 'iplos' order by 1"
                .formatted(Sql.literal(run.request().registry())),
            row ->
                "Delivery %d (%s to %s) had tjVedtak inverted, so its grants read as refusals; that period should be sent again"
                    .formatted(row.getInt(1), row.getString(2), row.getString(3)));
  }

  private static String records(String side) {
    return "select r.* from ulike, unnest((%1$s).tabeller, (%1$s).ider, (%1$s).enheter, (%1$s).avtrykk) r (tabell, id, enhet, avtrykk)"
        .formatted(side);
  }
}
