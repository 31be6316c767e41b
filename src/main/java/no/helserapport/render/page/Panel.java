package no.helserapport.render.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import no.helserapport.document.Column;
import no.helserapport.document.Section;
import no.helserapport.render.drawing.Look;

/**
 * The columns that are printed side by side. A table of figures that is too wide is printed as
 * several panels, each with the leading columns. A list that is too wide keeps each record
 * together, and moves its last columns to a line under the row.
 */
record Panel(List<Integer> columns, List<Integer> overflow, float size) {

  static List<Panel> plan(Section section, ColumnWidths widths, int width) {
    List<Integer> shown = section.positions(Column.Display.NORMAL);
    float normal = Look.CELL.font().size();
    float small = normal - 1;
    for (float size : List.of(normal, small)) {
      if (widths.fit(shown, size, width)) {
        return List.of(new Panel(shown, List.of(), size));
      }
    }
    Predicate<Integer> numeric = i -> section.columns().get(i).type().isNumeric();
    List<Integer> leading = shown.stream().takeWhile(numeric.negate()).toList();
    if (shown.stream().filter(numeric).count() * 2 > shown.size()
        && widths.fit(leading, normal, width / 2)) {
      return panels(leading, shown.subList(leading.size(), shown.size()), widths, normal, width);
    }
    int kept = shown.size();
    while (kept > 1 && !widths.fit(shown.subList(0, kept), small, width)) {
      kept--;
    }
    return List.of(new Panel(shown.subList(0, kept), shown.subList(kept, shown.size()), small));
  }

  private static List<Panel> panels(
      List<Integer> leading, List<Integer> figures, ColumnWidths widths, float size, int width) {
    List<List<Integer>> pieces = new ArrayList<>();
    for (ColumnWidths.Band band : widths.bands(figures)) {
      List<Integer> whole = figures.subList(band.from(), band.to());
      if (widths.fit(joined(leading, whole), size, width)) {
        pieces.add(whole);
      } else {
        whole.forEach(column -> pieces.add(List.of(column)));
      }
    }
    List<Panel> panels = new ArrayList<>();
    List<Integer> current = leading;
    for (List<Integer> piece : pieces) {
      if (current.size() > leading.size() && !widths.fit(joined(current, piece), size, width)) {
        panels.add(new Panel(current, List.of(), size));
        current = leading;
      }
      current = joined(current, piece);
    }
    panels.add(new Panel(current, List.of(), size));
    return panels;
  }

  private static List<Integer> joined(List<Integer> first, List<Integer> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
