package no.helserapport.render.sheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.document.Column;
import no.helserapport.document.Document;
import no.helserapport.document.Heading;
import no.helserapport.document.Hidden;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.render.drawing.ChartData;
import no.helserapport.render.sheet.Styles.Role;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFName;

/** Writes one section: on one sheet, or on as many as a long list needs. */
final class SectionSheets {
  private static final int LOOK_AHEAD = 1000;

  /** Rows kept free at the foot of a sheet, for the total and the notes. */
  private static final int FOOT = 5;

  /** The heading is frozen with the header, so it has to leave room for the rows. */
  private static final int WARNING_CHARACTERS = 450;

  private static final int HEADING_WIDTH = 110;

  private final Book book;
  private final Document document;
  private final Section section;
  private final SheetCharts charts;
  private final int rowsPerSheet;
  private final Optional<ChartData> chart;
  private long characters;
  private boolean anyHidden;

  SectionSheets(
      Book book, Document document, Section section, SheetCharts charts, int rowsPerSheet) {
    this.book = book;
    this.document = document;
    this.section = section;
    this.charts = charts;
    this.rowsPerSheet = rowsPerSheet;
    this.chart = ChartData.of(section);
  }

  /** Gives about how many characters were written. */
  long write() {
    try (Stream<Row> stream = section.rows().stream()) {
      Iterator<Row> rest = stream.iterator();
      Deque<Row> first = new ArrayDeque<>();
      while (first.size() < LOOK_AHEAD && rest.hasNext()) {
        first.add(rest.next());
      }
      SheetColumns columns = new SheetColumns(section, List.copyOf(first), rest.hasNext());
      boolean empty = first.isEmpty();
      Table table = new Table(columns);
      while (!first.isEmpty() || rest.hasNext()) {
        if (table.next >= rowsPerSheet - FOOT) {
          table.filter();
          table.line("Listen fortsetter på neste ark.", Role.WARNING);
          table.fit();
          table = new Table(columns);
        }
        Row row = first.isEmpty() ? rest.next() : first.remove();
        table.row(row);
        chart.ifPresent(data -> data.add(row));
      }
      finish(table, empty);
    }
    return characters;
  }

  private void finish(Table table, boolean empty) {
    table.filter();
    if (empty) {
      table.line(section.emptyText(), Role.DATA);
    } else {
      Optional.ofNullable(section.totals()).ifPresent(table::row);
    }
    table.next++;
    table.note(anyHidden ? ": " + Hidden.EXPLANATION : "");
    table.note(chart.map(ChartData::note).orElse(""));
    table.fit();
    chart
        .filter(ChartData::hasValues)
        .ifPresent(
            data ->
                charts.draw(data, table.sheet, table.columns, table.header + 1, table.next + 1));
  }

  private String title() {
    String title = document.heading().title();
    return document.sections().size() == 1 || section.title().equals(title)
        ? title
        : title + ": " + section.title();
  }

  private List<String> warnings() {
    List<String> all = document.heading().warnings();
    List<String> shown = new ArrayList<>();
    int length = 0;
    for (String warning : all) {
      length += warning.length();
      if (length > WARNING_CHARACTERS) {
        shown.add(
            "Merk: Les alle merknadene ("
                + all.size()
                + ") i arket «"
                + AboutSheet.NAME
                + "» før du bruker tallene.");
        break;
      }
      shown.add("Merk: " + warning);
    }
    return shown;
  }

  /** One sheet's part of the table. */
  private final class Table {
    private final SXSSFSheet sheet = book.newSheet(section.title());
    private final SheetColumns columns;
    private final int header;
    private int next;

    Table(SheetColumns columns) {
      this.columns = columns;
      Heading heading = document.heading();
      line(title(), Role.TITLE);
      line(
          heading.facts().entrySet().stream()
              .map(fact -> fact.getKey() + ": " + fact.getValue())
              .collect(Collectors.joining("  ·  ")),
          Role.FACTS);
      line(section.layout() == Section.Layout.SUMMARY ? section.definition() : "", Role.DATA);
      line(heading.confidential() ? Heading.EXEMPTION : "", Role.EXEMPTION);
      line(String.join("\n", warnings()), Role.WARNING);
      sheet.createRow(next++).setHeightInPoints(6);
      header = next;
      SXSSFRow row = sheet.createRow(next++);
      // The filter buttons sit under the labels.
      row.setHeightInPoints(15f * columns.headerLines() + 14);
      for (int c = 0; c < columns.all().size(); c++) {
        Column column = columns.all().get(c);
        book.cells()
            .text(row.createCell(c), column.fullLabel(), Role.HEADER, column.type().isNumeric());
      }
      sheet.createFreezePane(columns.frozen(), next);
      sheet.setRepeatingRows(new CellRangeAddress(header, header, -1, -1));
    }

    void row(Row row) {
      characters += columns.measure(row);
      Role role =
          switch (row.kind()) {
            case DATA -> row.marks().isEmpty() ? Role.DATA : Role.MARKED;
            case SUBTOTAL -> Role.SUBTOTAL;
            case TOTAL -> Role.TOTAL;
          };
      SXSSFRow out = sheet.createRow(next++);
      SheetColumns.fitHeight(out, columns.lines(row));
      for (int c = 0; c < columns.all().size(); c++) {
        Object cell = columns.cell(row, c);
        anyHidden |= cell == Hidden.CELL;
        book.cells()
            .value(out.createCell(c), cell, columns.all().get(c), role, columns.indent(row, c));
      }
    }

    /** Text under the table, and no wider than it, since a chart may stand beside it. */
    void note(String text) {
      line(text, Role.FACTS, Math.min(HEADING_WIDTH, columns.totalWidth()));
    }

    /** Text across about a screen's width. */
    void line(String text, Role role) {
      line(text, role, HEADING_WIDTH);
    }

    /** Merged cells do not find their own height. */
    private void line(String text, Role role, int leastWidth) {
      if (text.isEmpty()) {
        return;
      }
      int last = -1;
      int width = 0;
      while (width < leastWidth || last < 1) {
        last++;
        width += last < columns.all().size() ? columns.width(last) : sheet.getDefaultColumnWidth();
      }
      boolean title = role == Role.TITLE;
      int room = title ? width * 2 / 3 : width;
      int lines = SheetColumns.lines(text, room);
      SXSSFRow row = sheet.createRow(next);
      row.setHeightInPoints(Math.min(409, lines * (title ? 21 : 14) + 2));
      book.cells().text(row.createCell(0), text, role, false);
      sheet.addMergedRegionUnsafe(new CellRangeAddress(next, next, 0, last));
      next++;
    }

    void filter() {
      sheet.setAutoFilter(new CellRangeAddress(header, next - 1, 0, columns.all().size() - 1));
    }

    void fit() {
      for (int c = 0; c < columns.all().size(); c++) {
        sheet.setColumnWidth(c, columns.width(c) * 256);
      }
      sheet.getPrintSetup().setFitWidth((short) columns.pagesAcross());
      if (columns.pagesAcross() > 1 && columns.frozen() > 0) {
        repeatFrozenColumns();
      }
    }

    /** POI's own method cannot read back the repeated rows of a sheet with a comma in its name. */
    private void repeatFrozenColumns() {
      int index = sheet.getWorkbook().getSheetIndex(sheet);
      String range =
          new CellReference(sheet.getSheetName(), -1, 0, false, true).formatAsString()
              + ":$"
              + CellReference.convertNumToColString(columns.frozen() - 1);
      sheet.getWorkbook().getNames(XSSFName.BUILTIN_PRINT_TITLE).stream()
          .filter(titles -> titles.getSheetIndex() == index)
          .forEach(titles -> titles.setRefersToFormula(range + "," + titles.getRefersToFormula()));
    }
  }
}
