package no.helserapport.report.disclosure;

import java.util.ArrayList;
import java.util.List;
import no.helserapport.report.definition.GroupSpec;
import no.helserapport.report.definition.Protection;
import no.helserapport.report.figures.FigureTable;
import no.helserapport.site.Settings;

/** Guards the figures of a document as its {@link Protection} says. */
public final class Disclosure {
  private Disclosure() {}

  /** Hides or rounds the figures of a document's tables, and gives the notes for its heading. */
  public static List<String> guard(
      Protection protection, List<FigureTable> tables, Settings settings) {
    List<String> notes = new ArrayList<>();
    int threshold = Protection.threshold(settings);
    switch (protection) {
      case SUPPRESSED -> notes.add(SmallNumbers.protect(tables, settings));
      case ROUNDED -> notes.add(Rounding.protect(tables, threshold));
      case EXACT ->
          notes.add(
              "Nøyaktige tall, bare til egen bruk: de kan røpe enkeltpersoner og skal ikke deles. Velg avrundede tall for å dele dem.");
      case NONE -> {}
    }
    tables.forEach(table -> table.hideSmallLines(threshold));
    if (tables.stream().anyMatch(FigureTable::mergesLabels)) {
      notes.add(
          "Rader som ville fortalt noe om færre enn %d personer, er slått sammen til «%s»."
              .formatted(threshold, GroupSpec.OTHERS));
    }
    return notes;
  }
}
