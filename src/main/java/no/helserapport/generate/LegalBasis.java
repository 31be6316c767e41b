package no.helserapport.generate;

import java.time.ZonedDateTime;

/** The legal basis for part of a stay, during which decisions may be made. */
record LegalBasis(
    Course course, String id, String unit, String hjemmel, ZonedDateTime start, ZonedDateTime end) {

  boolean isTph() {
    return hjemmel.equals("LP3.2");
  }

  boolean isCompulsory() {
    return hjemmel.startsWith("LP3");
  }

  District district() {
    return course.patient().district();
  }
}
