package no.helserapport.report;

import java.util.List;
import no.helserapport.site.Settings;
import no.helserapport.support.Failure;

/** Hides the cells that rest on few people, and those that would give them away. */
final class SmallNumbers {
  private SmallNumbers() {}

  /** Puts {@link Hidden#CELL} in the tables' lines, and gives the note for the heading. */
  static String protect(List<Figures> tables, Settings settings) {
    if (tables.isEmpty()) {
      return "Rapporten har ingen tall å skjule.";
    }
    throw Failure.usage("--suppress is not built yet");
  }
}
