package no.helserapport.render.sheet;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import no.helserapport.document.Document;
import no.helserapport.document.Heading;
import no.helserapport.document.Section;
import no.helserapport.render.sheet.Styles.Role;
import org.apache.poi.xssf.streaming.SXSSFSheet;

/** The last sheet: the whole heading, how the figures are counted, and what the codes mean. */
final class AboutSheet {
  static final String NAME = "Om rapporten";

  private static final int LABEL_WIDTH = 34;
  private static final int TEXT_WIDTH = 115;

  private final SXSSFSheet sheet;
  private final CellWriter cells;
  private int next;

  private AboutSheet(SXSSFSheet sheet, CellWriter cells) {
    this.sheet = sheet;
    this.cells = cells;
  }

  static void write(SXSSFSheet sheet, CellWriter cells, Document document) {
    sheet.setColumnWidth(0, LABEL_WIDTH * 256);
    sheet.setColumnWidth(1, TEXT_WIDTH * 256);
    AboutSheet about = new AboutSheet(sheet, cells);
    about.heading(document.heading());
    about.definitions(document);
    about.legend(document);
  }

  private void heading(Heading heading) {
    row(NAME, heading.title(), Role.HEADER);
    if (heading.confidential()) {
      row("Offentlighet", Heading.EXEMPTION, Role.EXEMPTION);
    }
    heading.facts().forEach((label, value) -> row(label, value, Role.DATA));
    heading.warnings().forEach(warning -> row("Merk", warning, Role.WARNING));
  }

  private void definitions(Document document) {
    next++;
    row("Definisjoner", "", Role.HEADER);
    row(document.heading().title(), document.heading().definition().strip(), Role.DATA);
    for (Section section : document.sections()) {
      if (!section.definition().isBlank()) {
        row(section.title(), section.definition().strip(), Role.DATA);
      }
    }
  }

  private void legend(Document document) {
    Map<String, Set<String>> byColumn = new LinkedHashMap<>();
    document.sections().stream()
        .flatMap(section -> section.legend().get().stream())
        .forEach(
            entry ->
                byColumn
                    .computeIfAbsent(entry.column(), column -> new LinkedHashSet<>())
                    .add(entry.code() + " = " + entry.text()));
    if (!byColumn.isEmpty()) {
      next++;
      row("Tegnforklaring", "", Role.HEADER);
      byColumn.forEach((column, codes) -> codes.forEach(code -> row(column, code, Role.DATA)));
    }
  }

  private void row(String label, String text, Role role) {
    var row = sheet.createRow(next++);
    SheetColumns.fitHeight(
        row,
        Math.max(
            SheetColumns.lines(label, LABEL_WIDTH - 4), SheetColumns.lines(text, TEXT_WIDTH - 4)));
    cells.text(row.createCell(0), label, role, false);
    cells.text(row.createCell(1), text, role, false);
  }
}
