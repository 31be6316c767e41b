package no.helserapport.delivery;

import java.io.OutputStream;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import no.helserapport.delivery.ledger.OutputFolder;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.delivery.selection.ExportRun;
import no.helserapport.delivery.selection.ExportSelection;
import no.helserapport.delivery.selection.ExportSelection.Slot;
import no.helserapport.delivery.selection.Sender;
import no.helserapport.delivery.writing.MessageWriter.Written;
import no.helserapport.reader.PersonNumber;
import no.helserapport.rules.Adjustment;
import no.helserapport.rules.Severity;
import no.helserapport.support.Resources;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.ColumnMapRowMapper;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes {@code manifest.json}: what a delivery holds, and what it was and was not checked against.
 */
final class DeliveryManifest {

  private final ExportRun run;
  private final JsonGenerator json;

  private DeliveryManifest(ExportRun run, JsonGenerator json) {
    this.run = run;
    this.json = json;
  }

  static void write(ExportRun run, Sender sender, List<Written> messages, OutputStream out) {
    try (JsonGenerator json =
        JsonMapper.shared().writerWithDefaultPrettyPrinter().createGenerator(out)) {
      DeliveryManifest manifest = new DeliveryManifest(run, json);
      json.writeStartObject();
      manifest.heading(sender);
      manifest.list("files", messages.stream(), manifest::file);
      manifest.counts(messages);
      manifest.findings();
      manifest.table(
          "changes",
          """
          select meldingstype as message, enhet_id as unit, tabell as "table", forrige_id as since,
            antall as records, nye as "new", endrede as changed, borte as gone
          from ops.leveranse_telling where leveranse_id = %d order by 1, 2, 3
          """
              .formatted(run.id()));
      manifest.table(
          "heldBack", "select tabell as \"table\", id, grunn as reason from holdt order by 1, 2");
      manifest.list("ruleAdjustments", run.findings().adjustments().stream(), manifest::adjustment);
      json.writePOJOProperty("notes", run.notes());
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void heading(Sender sender) {
    ExportRequest request = run.request();
    json.writeStringProperty("program", OutputFolder.PROGRAM + " " + Resources.version());
    json.writePOJOProperty("delivery", run.isDry() ? null : run.id());
    json.writeBooleanProperty("dryRun", run.isDry());
    json.writeStringProperty("registry", request.registry());
    json.writeStringProperty(
        "receiver", request.has(ExportRequest.Choice.PRODUCTION) ? "production" : "validation");
    json.writeStringProperty("unit", sender.unitId());
    json.writeStringProperty("organisationNumber", sender.orgnr());
    json.writeStringProperty("from", request.period().from().toString());
    json.writeStringProperty("to", request.period().to().toString());
    json.writeStringProperty("asOf", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(request.now()));
    json.writeStringProperty("user", request.user());
    json.writeStringProperty(
        "status",
        "Checked as each file says. Only the registry can approve the content, and its receipt does not.");
  }

  private void file(Written written) {
    Path stylesheet = written.stylesheet();
    json.writeStringProperty("name", written.file().name());
    json.writeStringProperty("type", written.type());
    json.writeStringProperty("sha256", written.file().sha256());
    json.writeNumberProperty("bytes", written.file().bytes());
    json.writeNumberProperty("packedBytes", written.file().packedBytes());
    json.writeNumberProperty("serial", written.serial());
    json.writeStringProperty("messageId", written.messageId());
    json.writeStringProperty("version", written.message().version());
    json.writeStringProperty("validatedAgainst", written.validation().against());
    json.writeBooleanProperty("validatedAgainstSiteSchema", written.validation().sitesOwn());
    json.writeStringProperty("envelopeValidatedAgainst", written.envelopeAgainst());
    json.writeStringProperty(
        "stylesheet", stylesheet == null ? null : String.valueOf(stylesheet.getFileName()));
    json.writeStringProperty("formatBasis", written.message().mapping().basis());
  }

  private void counts(List<Written> messages) {
    ExportSelection selection = run.selection();
    json.writeObjectPropertyStart("counts");
    counts(
        run.inScope(),
        selection.slots().stream().mapToLong(slot -> exported(slot, messages)).sum(),
        run.heldBack());
    json.writeNumberProperty("unreadableOrUnplaced", run.outside());
    list(
        "tables",
        selection.slots().stream(),
        slot -> {
          json.writeStringProperty("message", slot.mapping().type());
          json.writeStringProperty("table", slot.part().name());
          counts(selection.inScope(slot), exported(slot, messages), selection.heldBack(slot));
        });
    json.writeEndObject();
  }

  private void counts(long inScope, long exported, long heldBack) {
    json.writeNumberProperty("inScope", inScope);
    json.writeNumberProperty("exported", exported);
    json.writeNumberProperty("heldBack", heldBack);
  }

  /** The rows of one part that became XML, as counted while writing. */
  static long exported(Slot slot, List<Written> messages) {
    return messages.stream()
        .filter(written -> written.message().mapping().equals(slot.mapping()))
        .mapToLong(written -> written.exported().getOrDefault(slot.part().name(), 0L))
        .sum();
  }

  private void findings() {
    json.writeObjectPropertyStart("findings");
    for (Severity severity : Severity.values()) {
      json.writeNumberProperty(severity.word(), run.findings().count(severity));
    }
    json.writeNumberProperty("acceptedFeil", run.findings().acceptedErrors());
    json.writePOJOProperty("byRule", run.findings().byRule());
    json.writeEndObject();
  }

  private void adjustment(Adjustment adjustment) {
    json.writeStringProperty("rule", adjustment.rule());
    json.writeStringProperty("change", adjustment.turnedOff() ? "off" : "feil");
    json.writeStringProperty("reason", adjustment.reason());
  }

  private void table(String name, String query) {
    try (Stream<Map<String, @Nullable Object>> rows =
        run.snapshot().transaction().cursor().sql(query).query(new ColumnMapRowMapper()).stream()) {
      list(name, rows, row -> row.forEach(this::property));
    }
  }

  /** A source may build its ids from the person number. */
  private void property(String name, @Nullable Object value) {
    json.writePOJOProperty(name, value instanceof String text ? PersonNumber.masked(text) : value);
  }

  private <T> void list(String name, Stream<T> items, Consumer<T> properties) {
    json.writeArrayPropertyStart(name);
    items.forEach(
        item -> {
          json.writeStartObject();
          properties.accept(item);
          json.writeEndObject();
        });
    json.writeEndArray();
  }
}
