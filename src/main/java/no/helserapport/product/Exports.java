package no.helserapport.product;

import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.ExportJob;
import no.helserapport.delivery.ExportResult;
import no.helserapport.delivery.content.Registry;
import no.helserapport.delivery.ledger.Delivery;
import no.helserapport.delivery.ledger.Ledger;
import no.helserapport.delivery.ledger.Outbox;
import no.helserapport.delivery.receipt.Receipts;
import no.helserapport.delivery.receipt.Verdict;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.intake.ImportRequest;
import no.helserapport.intake.ImportResult;
import no.helserapport.iplos.GrantCodes;
import no.helserapport.iplos.Iplos;
import no.helserapport.npr.Npr;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;

/** Deliveries to the registries, for the command line, the schedules and the portal. */
public final class Exports {
  private final Installation installation;
  private final Ledger ledger;
  private final AuditLog log;

  public Exports(Installation installation) {
    this.installation = installation;
    this.ledger = new Ledger(installation);
    this.log = new AuditLog(installation.store());
  }

  /** Makes a delivery. One that is blocked by errors, or has no records, is returned as such. */
  public ExportResult export(ExportRequest request, Consumer<String> progress) {
    Registry registry =
        switch (request.registry()) {
          case "npr" -> new Npr(installation.settings(), request);
          case "iplos" ->
              new Iplos(
                  installation.settings(),
                  request,
                  version -> Npr.kprIdentities(installation.settings(), version),
                  importedDistrict(request.unit()));
          default ->
              throw Failure.usage(
                  "Unknown registry '" + request.registry() + "'; choose npr or iplos");
        };
    ExportResult result =
        attempt(() -> new ExportJob(installation).run(registry, request, progress));
    if (result.isEmpty() || request.has(ExportRequest.Choice.PREVIEW)) {
      return result;
    }
    if (registry instanceof Iplos && result.id() != 0 && !result.blocked()) {
      GrantCodes.noteNew(installation, result.id());
    }
    String criteria =
        "%s, %s, %s%s"
            .formatted(
                request.unit(),
                request.period().describe(),
                result.id() == 0 ? "prøvekjøring" : "leveranse " + result.id(),
                result.blocked() ? ", stoppet" : "");
    log.record(request.user(), "eksport", request.registry(), criteria, Map.of());
    boolean waits = result.volumeFall() != null && request.has(ExportRequest.Choice.UNATTENDED);
    if (request.has(ExportRequest.Choice.SEND) && !result.blocked() && !waits) {
      try {
        send(result.id(), request.user());
      } catch (Failure failure) {
        String message =
            "Delivery %d is made, but not sent: %s".formatted(result.id(), failure.getMessage());
        throw failure.exitStatus() == Failure.DATA_ERRORS
            ? Failure.data(message)
            : Failure.system(message);
      }
    }
    return result;
  }

  /** Imports the folder that the message server leaves receipts in, if the site has named one. */
  public Optional<ImportResult> readReceipts(String user, Consumer<String> progress) {
    Optional<Path> folder =
        installation
            .settings()
            .find("delivery.receipts")
            .map(installation.site().directory()::resolve);
    return folder
        .map(found -> attempt(() -> Receipts.in(found)))
        .filter(files -> !files.isEmpty())
        .map(
            files ->
                new Imports(installation)
                    .run(new ImportRequest(files, null, false, user, progress)));
  }

  /** Every delivery, the newest first. */
  public List<Delivery> list() {
    return ledger.list(Oslo.now());
  }

  public Optional<Delivery> find(int id) {
    return ledger.find(id);
  }

  /** The deliveries with a rejected or overdue message that no later delivery has replaced. */
  public List<Delivery> unanswered(OffsetDateTime now) {
    return ledger.unanswered(now);
  }

  /** Approves a delivery by putting its messages in the outbox. */
  public void send(int id, String user) {
    send(id, user, false, false);
  }

  /**
   * Sends a delivery.
   *
   * @param again also the messages that have been sent before
   * @param confirmed even if its volume has fallen sharply
   */
  public List<Path> send(int id, String user, boolean again, boolean confirmed) {
    List<Path> sent = attempt(() -> new Outbox(installation).send(id, user, again, confirmed));
    log.record(
        user,
        "sending",
        "leveranse",
        "leveranse " + id + (confirmed ? ", bekreftet" : ""),
        Map.of());
    return sent;
  }

  /** Records what the registry made of these of a delivery's messages, or of all. */
  public void judge(int id, Verdict verdict, List<String> messages, String remark, String user) {
    verdict.record(installation, id, messages, remark, user);
    log.record(
        user, "registersvar", "leveranse", "leveranse " + id + ", " + verdict.state(), Map.of());
  }

  /** Writes a delivery's messages and manifest to a folder, as the archive has them. */
  public List<Path> fetch(int id, Path folder, String user) {
    List<Path> files = attempt(() -> ledger.fetch(id, folder, user));
    log.record(user, "henting", "leveranse", "leveranse " + id, Map.of());
    return files;
  }

  private @Nullable String importedDistrict(String unit) {
    return installation
        .store()
        .jdbc()
        .sql(
            "select right(avsender, 2) from ops.meldingsenhet where nummer = '' and avsender ~ '^[0-9]{6}$' and enhet_id = ? order by til desc limit 1")
        .param(unit)
        .query(String.class)
        .optional()
        .orElse(null);
  }

  private static <T> T attempt(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception e) {
      throw Failure.of(e);
    }
  }
}
