package no.helserapport.report.definition;

import java.util.Map;
import no.helserapport.site.Settings;
import no.helserapport.store.Access;
import no.helserapport.support.Failure;

/** How a document guards the few people behind a small number. */
public enum Protection {
  /** For a user who may see patients. */
  NONE,
  /** True figures, for a leader whose grant is marked so. */
  EXACT,
  /** Safe however often and in whatever way it is asked for. */
  ROUNDED,
  /** Hidden cells, for one document that is to be published. */
  SUPPRESSED;

  public static Protection of(Map<String, String> options, Access access) {
    boolean round = Boolean.parseBoolean(options.get("round"));
    boolean suppress = Boolean.parseBoolean(options.get("suppress"));
    boolean seesTrueFigures = access.seesPatients() || access.seesExactFigures();
    // Two suppressed documents give each other away, so only a job's author may choose it for a
    // leader.
    if (suppress && !round && (seesTrueFigures || access.role() == null)) {
      return SUPPRESSED;
    }
    if (round || !seesTrueFigures) {
      return ROUNDED;
    }
    return access.seesPatients() ? NONE : EXACT;
  }

  /** The fewest people that a figure or a label may rest on. */
  public static int threshold(Settings settings) {
    int threshold = settings.integer("suppress.threshold");
    if (threshold < 2) {
      throw Failure.usage("The setting suppress.threshold must be at least 2");
    }
    return threshold;
  }

  public boolean hidesFigures() {
    return this == ROUNDED || this == SUPPRESSED;
  }
}
