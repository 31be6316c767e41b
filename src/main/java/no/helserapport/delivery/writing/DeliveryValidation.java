package no.helserapport.delivery.writing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.delivery.selection.ExportRun;
import no.helserapport.delivery.selection.Sender;
import no.helserapport.support.Failure;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/** Validates a delivery's envelopes, and tells of the errors in all its messages at once. */
public final class DeliveryValidation {
  private final ExportRun run;
  private final @Nullable Addresses addresses;
  private final @Nullable SchemaCheck ofEnvelope;
  private final List<Map.Entry<SchemaCheck, SchemaErrors>> failed = new ArrayList<>();

  public DeliveryValidation(ExportRun run, Schemas schemas, Sender sender) throws IOException {
    this.run = run;
    ExportRequest request = run.request();
    if (request.has(ExportRequest.Choice.BARE)) {
      addresses = null;
      ofEnvelope = null;
    } else {
      addresses = Addresses.of(run.installation().settings(), run.snapshot(), request, sender);
      addresses.note(request.registry()).ifPresent(run.notes()::add);
      ofEnvelope = schemas.ofEnvelope(run.notes()::add);
    }
  }

  /** A new envelope for a message, validated. */
  Envelope envelope(String type) throws IOException, ParserConfigurationException {
    if (addresses == null || ofEnvelope == null) {
      return Envelope.NONE;
    }
    Envelope envelope = Envelope.of(type, addresses, run.request().now());
    // The envelopes differ only in type and id, so one's errors are all's.
    if (failed.stream().noneMatch(each -> each.getKey().equals(ofEnvelope))) {
      add(ofEnvelope, ofEnvelope.run(envelope.empty()));
    }
    return envelope;
  }

  @Nullable String envelopeAgainst() {
    return ofEnvelope == null ? null : ofEnvelope.against();
  }

  void add(SchemaCheck validation, SchemaErrors errors) {
    if (errors.distinct() > 0) {
      failed.add(Map.entry(validation, errors));
    }
  }

  /** Lists every distinct error as progress, and ends the export, if there are any. */
  public void refuseInvalid() {
    List<String> summaries = new ArrayList<>();
    String first = null;
    for (Map.Entry<SchemaCheck, SchemaErrors> each : failed) {
      SchemaCheck validation = each.getKey();
      List<String> lines = each.getValue().lines(this::patientId);
      lines.forEach(line -> run.progress().accept(validation.type() + ": " + line));
      first = first == null ? lines.get(0) : first;
      summaries.add(
          "%s is not valid against %s, with %d distinct error(s)"
              .formatted(validation.type(), validation.against(), each.getValue().distinct()));
    }
    if (first != null) {
      throw Failure.data(
          String.join("; ", summaries) + ", so nothing was delivered. The first: " + first);
    }
  }

  /** The numbers of a failed export are not kept, so they could not be looked up afterwards. */
  private String patientId(String number) {
    return run
        .snapshot()
        .rows(
            "select pasient_id from valgt_nummer where nr = " + Sql.literal(number),
            row -> row.getString(1))
        .stream()
        .findFirst()
        .orElse("number " + number);
  }
}
