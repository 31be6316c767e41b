package no.helserapport.schedule;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import no.helserapport.delivery.ExportRequest;
import no.helserapport.delivery.ExportResult;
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
        registry.equals("npr") ? List.of("ord", "vtk", "sbs", "ide") : List.of("ipl", "ide");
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
    return title() + " ble stoppet av feil i dataene.";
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
    ExportRequest request =
        ExportRequest.of(registry, unit, run.period(), Oslo.now(), run.user(), null)
            .withMessages(messages);
    for (ExportRequest.Choice choice : choices) {
      request = request.with(choice);
    }
    ExportResult result = new Exports(run.installation()).export(request, run::progress);
    if (result.isEmpty()) {
      return Outcome.done("ingenting å levere for perioden");
    }
    if (result.blocked()) {
      return new Outcome(
          true, "leveranse %d er stoppet av %d feil".formatted(result.id(), result.errors()));
    }

    String fate =
        request.has(ExportRequest.Choice.SEND) ? "er lagt i utboksen" : "venter på godkjenning";
    return Outcome.done(
        "leveranse %d %s, med %d poster; %d er holdt tilbake"
            .formatted(result.id(), fate, result.exported(), result.heldBack()));
  }
}
