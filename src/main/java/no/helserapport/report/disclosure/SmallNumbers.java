package no.helserapport.report.disclosure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.report.definition.Protection;
import no.helserapport.report.figures.FigureTable;
import no.helserapport.site.Settings;
import no.helserapport.suppress.Suppression;

/** Hides the cells that rest on few people, and those that would give them away. */
final class SmallNumbers {
  private SmallNumbers() {}

  /** Puts {@link Hidden#CELL} in the tables' lines, and gives the note for the heading. */
  static String protect(List<FigureTable> tables, Settings settings) {
    int threshold = Protection.threshold(settings);
    List<NumberedCells> sheets = sheets(tables, settings.flag("suppress.complements"));
    if (!sheets.isEmpty()) {
      Suppression suppression = new Suppression(threshold);
      Contributions contributions = new Contributions(sheets, suppression);
      int[] people = contributions.gather();
      // Two counts of the very same people give each other away, whatever records they count.
      Map<Long, Integer> firstOfCrowd = new HashMap<>();
      sheets.stream()
          .flatMapToInt(sheet -> sheet.headcounts(people))
          .filter(cell -> people[cell] >= threshold)
          .forEach(
              cell ->
                  suppression.same(
                      cell,
                      firstOfCrowd.computeIfAbsent(contributions.crowd(cell), crowd -> cell)));
      BitSet hidden =
          suppression.hide(
              sheets.stream().flatMap(sheet -> sheet.describe(people).stream()).toList());
      sheets.forEach(sheet -> sheet.hide(hidden));
    }
    return "Tall som bygger på færre enn %d personer, er skjult (:), sammen med tall som de kunne vært regnet ut fra."
        .formatted(threshold);
  }

  private static List<NumberedCells> sheets(List<FigureTable> tables, boolean complements) {
    List<NumberedCells> sheets = new ArrayList<>();
    int cells = 0;
    for (FigureTable table : tables) {
      if (table.records().countsPeople()) {
        NumberedCells sheet = new NumberedCells(table, cells, complements);
        sheets.add(sheet);
        cells += sheet.size();
      }
    }
    return sheets;
  }
}
