package no.helserapport.schedule;

import java.util.List;
import no.helserapport.delivery.ledger.Delivery;
import no.helserapport.product.Exports;
import no.helserapport.support.Oslo;
import no.helserapport.support.Yaml;

/**
 * Reads the receipts that have come, and tells once of each delivery that is rejected or overdue.
 */
record ReceiptStep() implements JobStep {

  static ReceiptStep parse(Yaml yaml) {
    yaml.allowOnly();
    return new ReceiptStep();
  }

  @Override
  public String title() {
    return "Kvitteringer";
  }

  @Override
  public String trouble() {
    return "Noen kvitteringer kunne ikke leses.";
  }

  @Override
  public void run(RunContext run) {
    Exports exports = new Exports(run.installation());
    run.part(
        "innlesing",
        () ->
            exports
                .readReceipts(run.user(), run::progress)
                .map(
                    result ->
                        new Outcome(result.exitStatus() != 0, String.join("; ", result.lines())))
                .orElse(Outcome.done("ingen å lese")));
    run.part(
        "frister",
        () -> {
          List<Delivery> unanswered = exports.unanswered(Oslo.now());
          unanswered.forEach(new Alerts(run.installation(), run::progress)::unanswered);
          return Outcome.done(unanswered.size() + " leveranser er avvist eller mangler kvittering");
        });
  }
}
