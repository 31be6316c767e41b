package no.helserapport.report.disclosure;

import java.util.List;
import no.helserapport.report.figures.FigureTable;

/** Lets a test in another room round a table. */
public final class Rounded {
  private Rounded() {}

  public static void inPlace(FigureTable table, int threshold) {
    Rounding.protect(List.of(table), threshold);
  }
}
