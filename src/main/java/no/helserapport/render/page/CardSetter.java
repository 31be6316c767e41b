package no.helserapport.render.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import no.helserapport.document.Column;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.render.drawing.Drawing;
import no.helserapport.render.drawing.Look;
import no.helserapport.render.drawing.Shape.Align;
import no.helserapport.render.drawing.Shape.Text;

/** Sets each row as a block of labels and values. Empty fields are left out. */
final class CardSetter {
  private static final int ACROSS = 3;
  private static final int LABEL = 108;
  private static final int GAP = 5;

  private final Pages pages;
  private final Section section;
  private final int width;
  private final Map<String, Long> columnsInBand;

  CardSetter(Pages pages, Section section) {
    this.pages = pages;
    this.section = section;
    this.width = pages.width();
    this.columnsInBand =
        section.columns().stream()
            .collect(Collectors.groupingBy(Column::band, Collectors.counting()));
  }

  /** Every card has its heading, so that it can be read and copied alone. */
  void add(Row row) {
    String title = row.kind() == Row.Kind.TOTAL ? "Sum" : section.headingOf(row);
    Drawing marks =
        row.marks().isEmpty()
            ? Drawing.NOTHING
            : Drawing.banner(Look.MARK, width, String.join(" · ", row.marks()));
    pages.repeat(Drawing.NOTHING);
    pages.addUnder(
        title,
        banner(title).then(marks),
        fields(row),
        banner((title + " (forts.)").strip()).then(marks));
    pages.repeat(Drawing.NOTHING);
    pages.space(10);
  }

  private Drawing banner(String title) {
    return Drawing.banner(Look.HEADER, width, title);
  }

  private Drawing fields(Row row) {
    Drawing card = Drawing.gap(3);
    List<Text> line = new ArrayList<>();
    String band = "";
    for (int i = 0; i < section.columns().size(); i++) {
      Column column = section.columns().get(i);
      String value = section.text(row, i);
      if (value.isBlank()
          || column.display() == Column.Display.DATA
          || column.display() == Column.Display.HEADING) {
        continue;
      }
      boolean wide =
          column.display() == Column.Display.BELOW
              || Look.CELL.font().width(value) > 2 * (width / ACROSS - LABEL);
      // A band of a few columns takes less room in their labels than as a subheading.
      String own = columnsInBand.getOrDefault(column.band(), 0L) > ACROSS ? column.band() : "";
      if (wide || !own.equals(band) || line.size() == 2 * ACROSS) {
        card = card.then(flush(line));
      }
      if (!own.equals(band)) {
        band = own;
        card = card.then(subheading(band));
      }
      int x = line.size() / 2 * width / ACROSS + 3;
      int room = (wide ? width : width / ACROSS) - LABEL - GAP;
      Look look = row.kind() == Row.Kind.DATA ? Look.CELL : Look.SUM;
      line.add(
          Text.wrapped(
              Look.NOTE.font(),
              x,
              0,
              LABEL - GAP,
              Align.LEFT,
              own.equals(column.band()) ? column.label() : column.fullLabel()));
      line.add(Text.wrapped(look.font(), x + LABEL, 0, room, Align.LEFT, value));
      if (wide) {
        card = card.then(flush(line));
      }
    }
    return card.then(flush(line)).then(Drawing.rule(Look.GRID, width));
  }

  private Drawing subheading(String band) {
    Drawing label = Drawing.of(Text.wrapped(Look.HEADER.font(), 3, 2, width - 6, Align.LEFT, band));
    return Drawing.rule(Look.GRID, width).then(label).then(Drawing.gap(1));
  }

  private static Drawing flush(List<Text> line) {
    Drawing drawing =
        line.isEmpty()
            ? Drawing.NOTHING
            : Drawing.of(line.toArray(Text[]::new)).then(Drawing.gap(3));
    line.clear();
    return drawing;
  }
}
