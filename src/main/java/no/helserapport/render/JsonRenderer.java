package no.helserapport.render;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import no.helserapport.document.Column;
import no.helserapport.document.Document;
import no.helserapport.document.Heading;
import no.helserapport.document.Hidden;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultPrettyPrinter;

/**
 * JSON for scripts: {@code rows} and {@code totals} are the first section's, and the rest follow.
 */
final class JsonRenderer {
  private final JsonGenerator json;

  private JsonRenderer(JsonGenerator json) {
    this.json = json;
  }

  static void write(Document document, OutputStream out) throws IOException {
    ObjectWriteContext indented =
        new ObjectWriteContext.Base() {
          @Override
          public PrettyPrinter getPrettyPrinter() {
            return new DefaultPrettyPrinter();
          }
        };
    try (JsonGenerator json = new JsonFactory().createGenerator(indented, out)) {
      new JsonRenderer(json).document(document);
      json.writeRaw('\n');
    }
  }

  private void document(Document document) {
    List<Section> sections = document.sections();
    json.writeStartObject();
    meta(document.id(), document.heading(), sections.get(0));
    body(sections.get(0));
    if (sections.size() > 1) {
      json.writeArrayPropertyStart("sections");
      for (Section section : sections.subList(1, sections.size())) {
        json.writeStartObject();
        json.writeStringProperty("id", section.id());
        json.writeStringProperty("title", section.title());
        json.writeStringProperty("definition", section.definition());
        labels(section);
        body(section);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private void meta(String id, Heading heading, Section first) {
    Period period = heading.period();
    json.writeObjectPropertyStart("meta");
    property("report", id);
    property("title", heading.title());
    property("source", heading.source());
    property("definition", heading.definition());
    property(
        "from", period == null || period.from().equals(Period.EARLIEST) ? null : period.from());
    property("to", period == null || period.to().equals(Period.LATEST) ? null : period.to());
    property("data_from", heading.data() == null ? null : heading.data().from());
    property("data_to", heading.data() == null ? null : heading.data().to());
    property("organisation", heading.organisation());
    property("unit", heading.unit());
    json.writeObjectPropertyStart("criteria");
    heading.criteria().forEach(this::property);
    json.writeEndObject();
    property("made_by", heading.author());
    property("made_at", heading.madeAt());
    property("as_of", heading.asOf() == null ? heading.madeAt() : heading.asOf());
    property("confidential", heading.confidential());
    json.writeArrayPropertyStart("warnings");
    heading.warnings().forEach(json::writeString);
    json.writeEndArray();
    labels(first);
    json.writeEndObject();
  }

  private void labels(Section section) {
    json.writeObjectPropertyStart("columns");
    section.columns().forEach(column -> property(column.key(), column.fullLabel()));
    json.writeEndObject();
  }

  private void body(Section section) {
    List<Row> subtotals = new ArrayList<>();
    json.writeArrayPropertyStart("rows");
    try (Stream<Row> rows = section.rows().stream()) {
      rows.forEach(
          row -> {
            if (row.kind() == Row.Kind.DATA) {
              row(section, row);
            } else {
              subtotals.add(row);
            }
          });
    }
    json.writeEndArray();
    if (!subtotals.isEmpty()) {
      json.writeArrayPropertyStart("subtotals");
      subtotals.forEach(row -> row(section, row));
      json.writeEndArray();
    }
    json.writeName("totals");
    Row totals = section.totals();
    if (totals == null) {
      json.writeStartObject().writeEndObject();
    } else {
      row(section, totals);
    }
  }

  private void row(Section section, Row row) {
    json.writeStartObject();
    for (int i = 0; i < section.columns().size(); i++) {
      Column column = section.columns().get(i);
      if (row.kind() != Row.Kind.TOTAL || column.type().isNumeric()) {
        property(column.key(), row.cells().get(i));
      }
    }
    json.writeEndObject();
  }

  private void property(String name, @Nullable Object value) {
    json.writeName(name);
    if (value == null || value == Hidden.CELL) {
      json.writeNull();
    } else if (value instanceof Long count) {
      json.writeNumber(count);
    } else if (value instanceof BigDecimal number) {
      BigDecimal rounded = number.setScale(4, RoundingMode.HALF_UP).stripTrailingZeros();
      json.writeNumber(rounded.setScale(Math.max(rounded.scale(), 2), RoundingMode.UNNECESSARY));
    } else if (value instanceof Boolean yes) {
      json.writeBoolean(yes);
    } else if (value instanceof OffsetDateTime time) {
      json.writeString(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time));
    } else {
      json.writeString(value.toString());
    }
  }
}
