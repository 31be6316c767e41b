package no.helserapport.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import no.helserapport.site.Settings;
import no.helserapport.store.Access;
import no.helserapport.support.Failure;

/** How a document guards the few people behind a small number. */
enum Protection {
  /** For a user who may see patients. */
  NONE,
  /** True figures, for a leader whose grant is marked so. */
  EXACT,
  /** Safe however often and in whatever way it is asked for. */
  ROUNDED,
  /** Hidden cells, for one document that is to be published. */
  SUPPRESSED;

  static Protection of(Map<String, String> options, Access access) {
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
  static int threshold(Settings settings) {
    int threshold = settings.integer("suppress.threshold");
    if (threshold < 2) {
      throw Failure.usage("The setting suppress.threshold must be at least 2");
    }
    return threshold;
  }

  /**
   * SQL for the person that a record {@code r} is about. One that names none stands for its own.
   */
  static String person(Records records) {
    return "coalesce(r.pasient_id::text, 'ukjent ' || %s) collate \"C\""
        .formatted(records.types().containsKey("id") ? "r.id::text" : "''");
  }

  /** Whether a table's records are about people; refused when they are but do not say which. */
  static boolean countsPeople(Records records) {
    Definition definition = records.definition();
    if (!records.types().containsKey("pasient_id") && definition.isPersonal()) {
      throw Failure.usage(
          definition.file().path()
              + ": small numbers cannot be protected, since the query gives no pasient_id");
    }
    return records.types().containsKey("pasient_id");
  }

  /** Hides or rounds the figures of a document's tables, and gives the notes for its heading. */
  List<String> apply(List<Figures> tables, Settings settings) {
    List<String> notes = new ArrayList<>();
    int threshold = threshold(settings);
    switch (this) {
      case SUPPRESSED -> notes.add(SmallNumbers.protect(tables, settings));
      case ROUNDED -> notes.add(Rounding.protect(tables, threshold));
      case EXACT ->
          notes.add(
              "Nøyaktige tall, bare til egen bruk: de kan røpe enkeltpersoner og skal ikke deles. Velg avrundede tall for å dele dem.");
      case NONE -> {}
    }
    tables.forEach(table -> table.hideSmallLines(threshold));
    if (tables.stream().anyMatch(Figures::mergesLabels)) {
      notes.add(
          "Rader som ville fortalt noe om færre enn %d personer, er slått sammen til «%s»."
              .formatted(threshold, RareLabels.OTHERS));
    }
    return notes;
  }

  boolean hidesFigures() {
    return this == ROUNDED || this == SUPPRESSED;
  }
}
