package no.helserapport.render.page;

import java.util.ArrayList;
import java.util.List;
import no.helserapport.document.Column;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.render.drawing.Drawing;
import no.helserapport.render.drawing.Look;
import no.helserapport.render.drawing.Shape.Align;
import no.helserapport.render.drawing.Shape.Text;

/**
 * Sets an agenda: each heading in the margin, beside its rows. A row's last cell takes the width
 * that the others leave, and an empty cell takes none.
 */
final class AgendaSetter {
  private static final int MARGIN = 112;
  private static final int CELL = 160;
  private static final int GAP = 8;

  private final Pages pages;
  private final Section section;
  private String heading = "";

  AgendaSetter(Pages pages, Section section) {
    this.pages = pages;
    this.section = section;
  }

  void add(Row row) {
    List<Text> texts = new ArrayList<>();
    Drawing above = Drawing.NOTHING;
    if (!section.headingOf(row).equals(heading)) {
      heading = section.headingOf(row);
      above = Drawing.gap(2).then(Drawing.rule(Look.GRID, pages.width())).then(Drawing.gap(3));
      texts.add(Text.wrapped(Look.HEADER.font(), 0, 0, MARGIN - GAP, Align.LEFT, heading));
    }
    List<String> cells =
        section.positions(Column.Display.NORMAL).stream()
            .map(position -> section.text(row, position))
            .filter(text -> !text.isEmpty())
            .toList();
    int x = MARGIN;
    for (int i = 0; i < cells.size(); i++) {
      boolean last = i == cells.size() - 1;
      int room = last ? pages.width() - x : Math.min(CELL, (pages.width() - MARGIN) / cells.size());
      Look look = last ? Look.CELL : Look.SUM;
      texts.add(Text.wrapped(look.font(), x, 0, room - GAP, Align.LEFT, cells.get(i)));
      x += room;
    }
    pages.add(above.then(Drawing.of(texts.toArray(Text[]::new))).then(Drawing.gap(2)));
  }
}
