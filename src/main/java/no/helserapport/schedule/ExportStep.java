package no.helserapport.schedule;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import no.helserapport.audit.AuditLog;
import no.helserapport.delivery.ExportResult;
import no.helserapport.delivery.ledger.Delivery;
import no.helserapport.delivery.ledger.Ledger;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.product.Exports;
import no.helserapport.support.Oslo;
import no.helserapport.support.Yaml;

/** Makes a delivery for each unit. It waits in the ledger for approval, unless it is to be sent. */
record ExportStep(
    String registry, List<String> messages, Set<ExportRequest.Choice> choices, UnitChoice units)
    implements JobStep {

  static ExportStep parse(Yaml yaml) {
    yaml.allowOnly(
        "export", "messages", "hold_back", "production", "send", "units", "sectors", "each");
    String registry = yaml.text("export");
    if (!Set.of("npr", "iplos").contains(registry)) {
      throw yaml.get("export").mistake("'export' must be npr or iplos");
    }
    List<String> known =
        registry.equals("npr") ? List.of("ord", "pak", "vtk", "sbs", "ide") : List.of("ipl", "ide");
    if (!known.containsAll(yaml.texts("messages"))) {
      throw yaml.get("messages").mistake("'messages' must be among " + String.join(", ", known));
    }
    Set<ExportRequest.Choice> choices =
        EnumSet.of(
            yaml.flag("send") ? ExportRequest.Choice.SEND : ExportRequest.Choice.AWAIT_APPROVAL);
    if (yaml.flag("hold_back")) {
      choices.add(ExportRequest.Choice.HOLD_BACK);
    }
    if (yaml.flag("production")) {
      choices.add(ExportRequest.Choice.PRODUCTION);
    }
    return new ExportStep(
        registry, yaml.texts("messages"), choices, UnitChoice.parse(yaml).required(yaml));
  }

  @Override
  public String title() {
    return "Leveranse til " + registry.toUpperCase(Locale.ROOT);
  }

  @Override
  public String trouble() {
    return title() + " ble stoppet av feil i dataene, eller venter fordi volumet har falt.";
  }

  @Override
  public boolean needsPeriod() {
    return true;
  }

  @Override
  public void run(RunContext run) {
    run.forEachUnit(units, unit -> export(run, unit));
  }

  private Outcome export(RunContext run, String unit) {
    String occasion = run.occasion("%s %s %s %s".formatted(registry, unit, messages, choices));
    Optional<Delivery> earlier = new Ledger(run.installation()).madeFor(occasion);
    if (earlier.isPresent()) {
      return finish(run, earlier.get());
    }
    ExportRequest request =
        ExportRequest.of(registry, unit, run.period(), Oslo.now(), run.user(), null)
            .withMessages(messages)
            .withOccasion(occasion)
            .with(ExportRequest.Choice.UNATTENDED);
    for (ExportRequest.Choice choice : choices) {
      request = request.with(choice);
    }
    ExportResult result = new Exports(run.installation()).export(request, run::progress);
    if (result.isEmpty()) {
      return Outcome.done("ingenting å levere for perioden");
    }
    if (result.blocked()) {
      String cause = result.errors() == 0 ? "godtatte" : String.valueOf(result.errors());
      return new Outcome(true, "leveranse %d er stoppet av %s feil".formatted(result.id(), cause));
    }
    if (result.volumeFall() != null) {
      return fallen(result.id(), result.volumeFall());
    }
    return Outcome.done(describe(result.id(), sends(), result.exported(), result.heldBack()));
  }

  /** Does what a killed try may have left undone after its delivery was in the ledger. */
  private Outcome finish(RunContext run, Delivery made) {
    String criteria =
        "%s, %s, leveranse %d, fullført etter avbrudd"
            .formatted(made.unitId(), made.period().describe(), made.id());
    new AuditLog(run.installation().store())
        .record(run.user(), "eksport", registry, criteria, Map.of());
    if (made.needsConfirmation()) {
      return fallen(made.id(), String.valueOf(made.volumeFall()));
    }
    if (sends() && made.sendable()) {
      new Exports(run.installation()).send(made.id(), run.user());
    }
    return Outcome.done(
        describe(made.id(), sends() || !made.sendable(), made.exported(), made.heldBack())
            + ". Den ble laget av et avbrutt forsøk");
  }

  /** Nobody is waiting to approve what the job was to send, so then someone must be told. */
  private Outcome fallen(int id, String fall) {
    return new Outcome(
        sends(),
        "leveranse %d venter på godkjenning, fordi volumet har falt kraftig: %s"
            .formatted(id, fall));
  }

  private boolean sends() {
    return choices.contains(ExportRequest.Choice.SEND);
  }

  private static String describe(int id, boolean sent, long exported, long heldBack) {
    return "leveranse %d %s, med %d poster; %d er holdt tilbake"
        .formatted(id, sent ? "er lagt i utboksen" : "venter på godkjenning", exported, heldBack);
  }
}
