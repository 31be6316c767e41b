package no.helserapport.render.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;
import no.helserapport.document.Column;
import no.helserapport.document.Heading;
import no.helserapport.document.Hidden;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.render.drawing.ChartData;
import no.helserapport.render.drawing.ChartDrawing;
import no.helserapport.render.drawing.Drawing;
import no.helserapport.render.drawing.Look;
import no.helserapport.render.drawing.Shape.Align;
import no.helserapport.render.drawing.Shape.Text;
import no.helserapport.render.drawing.Timelines;

/** Sets what a section holds: its chart, its rows in their layout, and its legend. */
final class SectionSetter {
  /** A section that is larger than this is read again for each pass, rather than kept. */
  private static final long KEPT_CHARACTERS = 4_000_000;

  private static final int CELL_OVERHEAD = 24;

  /** A table of so few rows moves to the next page rather than be divided. */
  private static final int SHORT_TABLE = 10;

  private final Pages pages;
  private final Heading heading;
  private final Section section;
  private final List<Row> kept = new ArrayList<>();
  private final ColumnWidths widths;
  private final Optional<ChartData> chart;
  private long characters;
  private boolean anyHidden;

  SectionSetter(Pages pages, Heading heading, Section section) {
    this.pages = pages;
    this.heading = heading;
    this.section = section;
    this.widths = new ColumnWidths(section);
    this.chart = ChartData.of(section);
    measure();
  }

  boolean isEmpty() {
    return characters == 0;
  }

  private void measure() {
    try (Stream<Row> rows = section.rows().stream()) {
      rows.forEach(
          row -> {
            widths.measure(row);
            chart.ifPresent(data -> data.add(row));
            keep(row);
          });
    }
    Row totals = section.totals();
    if (totals != null) {
      widths.measure(totals);
      anyHidden |= totals.cells().stream().anyMatch(Hidden.CELL::equals);
    }
  }

  /** When paper is to be saved, a short table with subheadings may be divided too. */
  void set(boolean savePaper) {
    if (isEmpty()) {
      pages.add(Drawing.paragraph(Look.BODY, pages.width(), section.emptyText()));
      return;
    }
    chart.ifPresent(
        data -> {
          pages.addWhole(ChartDrawing.of(data, pages.width()));
          pages.space(10);
        });
    switch (section.layout()) {
      case AGENDA -> replay(new AgendaSetter(pages, section)::add);
      case CARDS -> replay(new CardSetter(pages, section)::add);
      case TIMELINE -> timelines();
      default -> table(savePaper);
    }
    pages.repeat(Drawing.NOTHING);
    legend();
  }

  private void keep(Row row) {
    for (Object cell : row.cells()) {
      characters += CELL_OVERHEAD + (cell instanceof String text ? text.length() : 0);
      anyHidden |= cell == Hidden.CELL;
    }
    if (characters <= KEPT_CHARACTERS) {
      kept.add(row);
    } else {
      kept.clear();
    }
  }

  private Stream<Row> rows() {
    return characters <= KEPT_CHARACTERS ? kept.stream() : section.rows().stream();
  }

  private void replay(Consumer<Row> setter) {
    try (Stream<Row> rows = rows()) {
      rows.forEach(setter);
    }
    Optional.ofNullable(section.totals()).ifPresent(setter);
  }

  private void table(boolean savePaper) {
    boolean divisible = savePaper && !section.positions(Column.Display.HEADING).isEmpty();
    List<Panel> panels = Panel.plan(section, widths, pages.width());
    for (int p = 0; p < panels.size(); p++) {
      pages.repeat(Drawing.NOTHING);
      pages.space(p == 0 ? 0 : 10);
      if (panels.size() > 1) {
        pages.lead(
            Drawing.paragraph(
                    Look.NOTE, pages.width(), "Tabelldel " + (p + 1) + " av " + panels.size())
                .then(Drawing.gap(2)));
      }
      if (!divisible && !kept.isEmpty() && kept.size() <= SHORT_TABLE) {
        pages.keepTogether(
            Drawing.NOTHING, Drawing.gap((kept.size() + 4) * (Look.CELL.font().leading() + 4)));
      }
      replay(new TableSetter(pages, section, panels.get(p), widths, p == 0)::add);
    }
  }

  private void timelines() {
    int width = pages.width();
    pages.lead(Drawing.paragraph(Look.NOTE, width, Timelines.KEY).then(Drawing.gap(5)));
    try (Stream<Row> rows = rows()) {
      Timelines.draw(
          heading,
          section,
          rows.iterator(),
          width,
          (title, drawing) -> {
            pages.addUnder(
                title,
                Drawing.banner(Look.SUBHEADING, width, title),
                drawing,
                Drawing.banner(Look.SUBHEADING, width, title + " (forts.)"));
            pages.repeat(Drawing.NOTHING);
            pages.space(8);
          });
    }
  }

  private void legend() {
    Map<String, StringJoiner> byColumn = new LinkedHashMap<>();
    for (Section.LegendEntry entry : section.legend().get()) {
      byColumn
          .computeIfAbsent(entry.column(), column -> new StringJoiner("  ·  "))
          .add(entry.code() + "\u00a0=\u00a0" + entry.text());
    }
    if (anyHidden) {
      byColumn.put("Kolon (:)", new StringJoiner("").add(Hidden.EXPLANATION));
    }
    if (byColumn.isEmpty()) {
      return;
    }
    Drawing legend =
        Drawing.paragraph(Look.HEADER, pages.width(), "Tegnforklaring").then(Drawing.gap(2));
    int left =
        Math.min(160, byColumn.keySet().stream().mapToInt(Look.CELL.font()::width).max().orElse(0));
    for (Map.Entry<String, StringJoiner> entry : byColumn.entrySet()) {
      Text column = Text.wrapped(Look.CELL.font(), 0, 0, left, Align.LEFT, entry.getKey());
      Text codes =
          Text.wrapped(
              Look.NOTE.font(),
              left + 10,
              0,
              pages.width() - left - 10,
              Align.LEFT,
              entry.getValue().toString());
      legend = legend.then(Drawing.of(column, codes)).then(Drawing.gap(2));
    }
    pages.space(8);
    pages.add(legend);
  }
}
