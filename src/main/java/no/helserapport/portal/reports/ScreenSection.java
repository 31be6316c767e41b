package no.helserapport.portal.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import no.helserapport.document.CellText;
import no.helserapport.document.Heading;
import no.helserapport.document.Hidden;
import no.helserapport.document.Row;
import no.helserapport.document.Rows;
import no.helserapport.document.Section;
import no.helserapport.render.drawing.Svg;

/**
 * One page of one section of a report.
 *
 * @param number the section's place in the report, from 1
 * @param drawings charts and timelines as SVG, whose text the renderer has escaped
 */
public record ScreenSection(
    int number,
    String id,
    String title,
    String definition,
    String emptyText,
    boolean cards,
    List<Tile> tiles,
    List<Drawing> drawings,
    ScreenTable table,
    List<Section.LegendEntry> legend,
    int page,
    boolean more,
    long rows) {

  public static final int PAGE_SIZE = 50;

  /** A timeline cut in two would look like a whole one. */
  private static final int TIMELINE_PAGE_SIZE = 2000;

  /** A key figure beside the earlier period's. */
  record Tile(String label, String value, String earlier, String period, String opens) {}

  record Drawing(String title, String svg) {}

  /** For a page that has no search to sort, or to open a figure from. */
  public static ScreenSection of(
      int number, Heading heading, Section section, int page, RowLinks links) {
    return of(number, heading, section, page, links.withoutFigures(), new Sorting(Map.of(), false));
  }

  static ScreenSection of(
      int number, Heading heading, Section section, int page, RowLinks links, Sorting sorting) {
    boolean timeline = section.layout() == Section.Layout.TIMELINE;
    int size = timeline ? TIMELINE_PAGE_SIZE : PAGE_SIZE;
    Rows.Page read = section.rows().page((page - 1L) * size, size);
    List<Row> rows = new ArrayList<>(read.rows());
    if (section.totals() != null && !rows.isEmpty()) {
      rows.add(section.totals());
    }
    return new ScreenSection(
        number,
        section.id(),
        section.title(),
        section.definition(),
        page == 1 ? section.emptyText() : "Det er ingen flere rader.",
        section.layout() == Section.Layout.CARDS,
        tiles(section, read.rows(), links),
        drawings(heading, section, read.rows()),
        ScreenTable.of(section, rows, links, column -> sorting.header(section, number, column)),
        section.legend().get(),
        page,
        read.more(),
        page == 1 && !read.more()
            ? read.rows().stream().filter(row -> row.kind() == Row.Kind.DATA).count()
            : section.rows().count());
  }

  private static List<Drawing> drawings(Heading heading, Section section, List<Row> page) {
    if (section.layout() == Section.Layout.TIMELINE) {
      return Svg.timelines(heading, section, page).stream()
          .map(figure -> new Drawing(figure.title(), figure.markup()))
          .toList();
    }
    if (section.chart() == null) {
      return List.of();
    }
    // A chart is of all the rows, whichever page is shown.
    try (Stream<Row> all = section.rows().stream()) {
      return Svg.chart(section, all.toList()).stream()
          .map(markup -> new Drawing("", markup))
          .toList();
    }
  }

  private static List<Tile> tiles(Section section, List<Row> rows, RowLinks links) {
    if (Stream.of("nokkeltall", "verdi", "forrige").anyMatch(key -> section.indexOf(key) < 0)) {
      return List.of();
    }
    return rows.stream()
        .map(
            row ->
                new Tile(
                    text(section, row, "nokkeltall"),
                    text(section, row, "verdi"),
                    text(section, row, "forrige"),
                    Objects.toString(section.cell(row, "periode"), ""),
                    links.figure(section, row, section.indexOf("verdi"))))
        .toList();
  }

  private static String text(Section section, Row row, String key) {
    int position = section.indexOf(key);
    Object cell = row.cells().get(position);
    if (cell == Hidden.CELL) {
      return "Skjult";
    }
    return cell == null ? "–" : CellText.of(cell, section.columns().get(position));
  }
}
