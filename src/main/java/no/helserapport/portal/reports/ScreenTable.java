package no.helserapport.portal.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import no.helserapport.document.CellText;
import no.helserapport.document.Column;
import no.helserapport.document.Row;
import no.helserapport.document.Section;

/** Rows of a section laid out for the screen, with every value already turned into text. */
record ScreenTable(
    List<Band> bands,
    List<Sorting.Header> headers,
    List<Line> lines,
    boolean hasButtons,
    boolean reflows) {

  /** A list with more columns than this is too wide for a tablet, and wraps each row there. */
  private static final int MOST_ON_A_TABLET = 8;

  /** A label above neighbouring columns. */
  record Band(String label, int span) {}

  /**
   * A value with its column's label, and the style class that it needs, and what opens its records.
   */
  record Cell(String label, String text, String style, String opens) {}

  /** One row; {@code subheading} is empty unless a new group starts with it. */
  record Line(
      String subheading,
      boolean sum,
      List<String> marks,
      List<Cell> cells,
      List<Cell> below,
      List<RowLinks.Button> buttons) {}

  static ScreenTable of(
      Section section, List<Row> rows, RowLinks links, Function<Column, Sorting.Header> header) {
    List<Line> lines = new ArrayList<>();
    String group = "";
    for (Row row : rows) {
      String heading =
          cells(section, row, Column.Display.HEADING, links).stream()
              .map(Cell::text)
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining(", "));
      lines.add(
          new Line(
              heading.equals(group) ? "" : heading,
              row.kind() != Row.Kind.DATA,
              row.marks(),
              cells(section, row, Column.Display.NORMAL, links),
              cells(section, row, Column.Display.BELOW, links).stream()
                  .filter(cell -> !cell.text().isEmpty())
                  .toList(),
              links.buttons(section, row)));
      group = heading;
    }
    List<Column> shown =
        section.columns().stream()
            .filter(column -> column.display() == Column.Display.NORMAL)
            .toList();
    return new ScreenTable(
        bands(shown),
        shown.stream().map(header).toList(),
        lines,
        lines.stream().anyMatch(line -> !line.buttons().isEmpty()),
        shown.size() > MOST_ON_A_TABLET && rows.stream().allMatch(row -> row.origin() == null));
  }

  public boolean sorted() {
    return headers.stream().anyMatch(header -> header.order() != null);
  }

  public int width() {
    return headers.size() + (hasButtons ? 1 : 0);
  }

  private static List<Band> bands(List<Column> columns) {
    List<Band> bands = new ArrayList<>();
    for (Column column : columns) {
      int last = bands.size() - 1;
      if (last >= 0 && bands.get(last).label().equals(column.band())) {
        bands.set(last, new Band(column.band(), bands.get(last).span() + 1));
      } else {
        bands.add(new Band(column.band(), 1));
      }
    }
    return bands.stream().allMatch(band -> band.label().isEmpty()) ? List.of() : bands;
  }

  private static List<Cell> cells(
      Section section, Row row, Column.Display display, RowLinks links) {
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < section.columns().size(); i++) {
      Column column = section.columns().get(i);
      if (column.display() == display) {
        String indent =
            cells.isEmpty() && display == Column.Display.NORMAL ? "\u2003".repeat(row.depth()) : "";
        cells.add(
            new Cell(
                column.fullLabel(),
                indent + CellText.of(row.cells().get(i), column),
                style(column.type()),
                links.figure(section, row, i)));
      }
    }
    return cells;
  }

  private static String style(Column.Type type) {
    if (type.isNumeric()) {
      return "number";
    }
    return type == Column.Type.TEXT ? "" : "date";
  }
}
