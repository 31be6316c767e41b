package no.helserapport.render.page;

import static no.helserapport.render.page.ColumnWidths.PADDING;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.document.Column;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.render.drawing.Drawing;
import no.helserapport.render.drawing.Font;
import no.helserapport.render.drawing.Look;
import no.helserapport.render.drawing.Shape;
import no.helserapport.render.drawing.Shape.Align;
import no.helserapport.render.drawing.Shape.Line;
import no.helserapport.render.drawing.Shape.Text;
import org.jspecify.annotations.Nullable;

/** Sets one panel of a table, with its header on every page. */
final class TableSetter {
  private final Pages pages;
  private final Section section;
  private final Panel panel;
  private final ColumnWidths measures;
  private final List<Integer> below;
  private final int[] edges;
  private final int width;
  private final Drawing header;
  private boolean started;
  private String group = "";
  private @Nullable Object patient;

  /** The columns that go under a row are printed with the first panel only. */
  TableSetter(Pages pages, Section section, Panel panel, ColumnWidths measures, boolean first) {
    this.pages = pages;
    this.section = section;
    this.panel = panel;
    this.measures = measures;
    this.below = first ? section.positions(Column.Display.BELOW) : List.of();
    int[] widths = measures.share(panel.columns(), panel.size(), pages.width());
    this.edges = new int[widths.length + 1];
    for (int c = 0; c < widths.length; c++) {
      edges[c + 1] = edges[c] + widths[c];
    }
    boolean narrow =
        below.isEmpty() && widths.length > 0 && edges[widths.length] < pages.width() - 30;
    this.width = narrow ? edges[widths.length] : pages.width();
    this.header = header();
  }

  void add(Row row) {
    if (section.layout() == Section.Layout.PAGES && row.kind() == Row.Kind.DATA) {
      turnForNew(section.cell(row, "pasient_id"));
    }
    String title = row.kind() == Row.Kind.TOTAL ? "" : section.headingOf(row);
    if (row.kind() == Row.Kind.DATA && title.isEmpty() && !group.isEmpty()) {
      title = "Ikke oppgitt";
    }
    Drawing top = started ? Drawing.NOTHING : header;
    if (!title.isEmpty() && !title.equals(group)) {
      group = title;
      pages.repeat(started ? header : Drawing.NOTHING);
      pages.addUnder(
          title,
          top.then(subheading(title)),
          row(row),
          header.then(subheading(title + " (forts.)")));
    } else if (!started) {
      pages.addUnder("", top, row(row), header);
    } else {
      if (row.kind() == Row.Kind.TOTAL) {
        pages.repeat(header);
      }
      pages.add(row(row));
    }
    started = true;
  }

  private void turnForNew(@Nullable Object next) {
    if (started && !Objects.equals(next, patient)) {
      pages.startPage();
      started = false;
      group = "";
    }
    patient = next;
  }

  private Drawing subheading(String title) {
    return Drawing.banner(Look.SUBHEADING, width, title);
  }

  private Drawing header() {
    Font font = Look.HEADER.font().sized(panel.size());
    List<Text> bands = new ArrayList<>();
    List<Text> labels = new ArrayList<>();
    for (ColumnWidths.Band band : measures.bands(panel.columns())) {
      if (!band.label().isEmpty()) {
        int room = edges[band.to()] - edges[band.from()] - 2 * PADDING;
        bands.add(
            Text.wrapped(font, edges[band.from()] + PADDING, 0, room, Align.CENTRE, band.label()));
      }
    }
    for (int c = 0; c < panel.columns().size(); c++) {
      labels.add(cell(font, c, 0, column(c).label()));
    }
    int bandBottom = bands.stream().mapToInt(text -> text.height() + PADDING + 1).max().orElse(0);
    int bottom = bandBottom + PADDING + labels.stream().mapToInt(Text::height).max().orElse(0);
    List<Shape> shapes = new ArrayList<>();
    for (Text band : bands) {
      shapes.add(band.down(bandBottom - 1 - band.height()));
      shapes.add(new Line(Look.RULE, band.x(), bandBottom, band.x() + band.width(), bandBottom));
    }
    labels.forEach(label -> shapes.add(label.down(bottom - label.height())));
    return new Drawing(bottom + PADDING, shapes).on(Look.HEADER, width);
  }

  private Drawing row(Row row) {
    boolean sum = row.kind() != Row.Kind.DATA;
    Font font = (sum ? Look.SUM : Look.CELL).font().sized(panel.size());
    Text[] cells = new Text[panel.columns().size()];
    boolean labelled = false;
    for (int c = 0; c < cells.length; c++) {
      int i = panel.columns().get(c);
      String text = section.text(row, i);
      cells[c] = cell(font, c, measures.indent(row, i), text);
      labelled |= !text.isEmpty() && !column(c).type().isNumeric();
    }
    Drawing drawing =
        Drawing.gap(2)
            .then(line(Look.MARK.font(), PADDING, String.join(" · ", row.marks())))
            .then(line(font, PADDING, sum && !labelled ? "Sum" : ""))
            .then(Drawing.of(cells))
            .then(underRow(row))
            .then(Drawing.gap(2));
    if (sum || !row.marks().isEmpty()) {
      drawing = drawing.on(sum ? Look.SUM : Look.MARK, width);
    }
    return drawing.then(Drawing.rule(row.kind() == Row.Kind.TOTAL ? Look.RULE : Look.GRID, width));
  }

  private Drawing underRow(Row row) {
    Font font = Look.NOTE.font().sized(panel.size());
    int indent = PADDING + ColumnWidths.INDENT;
    Drawing under =
        line(
            font,
            indent,
            panel.overflow().stream()
                .flatMap(i -> labelled(row, i))
                .collect(Collectors.joining("  ·  ")));
    for (String text : below.stream().flatMap(i -> labelled(row, i)).toList()) {
      under = under.then(line(font, indent, text));
    }
    return under;
  }

  private Stream<String> labelled(Row row, int index) {
    String text = section.text(row, index);
    return text.isBlank()
        ? Stream.empty()
        : Stream.of(section.columns().get(index).fullLabel() + ": " + text);
  }

  private Drawing line(Font font, int x, String text) {
    return text.isEmpty()
        ? Drawing.NOTHING
        : Drawing.of(Text.wrapped(font, x, 0, width - x - PADDING, Align.LEFT, text));
  }

  private Text cell(Font font, int c, int indent, String text) {
    Align align = column(c).type().isNumeric() ? Align.RIGHT : Align.LEFT;
    return Text.wrapped(
        font,
        edges[c] + PADDING + indent,
        0,
        edges[c + 1] - edges[c] - 2 * PADDING - indent,
        align,
        text);
  }

  private Column column(int c) {
    return section.columns().get(panel.columns().get(c));
  }
}
