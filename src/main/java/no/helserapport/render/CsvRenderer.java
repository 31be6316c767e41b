package no.helserapport.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import no.helserapport.document.CellText;
import no.helserapport.document.Column;
import no.helserapport.document.Document;
import no.helserapport.document.Row;
import no.helserapport.document.Section;

/**
 * CSV for Norwegian Excel. The first line has the column keys, so that scripts can rely on it; the
 * heading follows the rows only where it has a warning that the figures must not travel without.
 */
final class CsvRenderer {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]|[\\t\\r]");

  private CsvRenderer() {}

  static void write(Document document, OutputStream out) throws IOException {
    Writer writer = new OutputStreamWriter(out, UTF_8);
    writer.write('\uFEFF');
    List<Section> sections =
        document.sections().stream().filter(section -> !section.appendix()).toList();
    try (CsvWriter csv = CsvWriter.builder().fieldSeparator(';').build(writer)) {
      for (Section section : sections) {
        if (sections.size() > 1) {
          csv.writeRecord(inert(section.title()));
        }
        table(csv, section);
        if (sections.size() > 1) {
          csv.writeRecord("");
        }
      }
      document.heading().warnings().forEach(warning -> csv.writeRecord("Merk: " + warning));
    }
  }

  private static void table(CsvWriter csv, Section section) {
    csv.writeRecord(section.columns().stream().map(Column::key).toList());
    try (Stream<Row> rows = section.rows().stream()) {
      Stream.concat(rows, Stream.ofNullable(section.totals()))
          .forEach(row -> csv.writeRecord(cells(section, row)));
    }
  }

  private static List<String> cells(Section section, Row row) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < section.columns().size(); i++) {
      Object cell = row.cells().get(i);
      if (cell instanceof BigDecimal number
          && section.columns().get(i).type() != Column.Type.HOURS) {
        cells.add(number.setScale(2, RoundingMode.HALF_UP).toPlainString().replace('.', ','));
      } else if (cell instanceof Long count) {
        cells.add(count.toString());
      } else {
        cells.add(inert(CellText.of(cell, section.columns().get(i))));
      }
    }
    return cells;
  }

  /** A leading apostrophe keeps a spreadsheet from running text as a formula. */
  private static String inert(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }
}
