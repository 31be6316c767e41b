package no.helserapport.cli;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import no.helserapport.support.Oslo;
import picocli.CommandLine.TypeConversionException;

/** Reads dates and times given as options. */
final class Converters {
  private Converters() {}

  static LocalDate date(String text) {
    try {
      if (text.matches("(19|[2-8]\\d)\\d\\d-.*")) {
        return LocalDate.parse(text);
      }
      return LocalDate.parse(
          text, DateTimeFormatter.ofPattern("d.M.uuuu").withResolverStyle(ResolverStyle.STRICT));
    } catch (DateTimeParseException e) {
      throw new TypeConversionException("'" + text + "' is not a date such as 2026-12-31");
    }
  }

  /** Without an offset the time is Oslo's; a date alone is the start of that day. */
  static OffsetDateTime moment(String text) {
    String iso = text.replace(' ', 'T');
    try {
      if (!iso.contains("T")) {
        return Oslo.startOf(date(iso));
      }
      if (iso.matches(".*T.*[Z+-].*")) {
        return Oslo.at(OffsetDateTime.parse(iso).toInstant());
      }
      LocalDateTime local = LocalDateTime.parse(iso);
      if (Oslo.ZONE.getRules().getValidOffsets(local).size() != 1) {
        throw new TypeConversionException(
            "a clock change skips or repeats " + text + "; add an offset such as +01:00");
      }
      return local.atZone(Oslo.ZONE).toOffsetDateTime();
    } catch (DateTimeParseException e) {
      throw new TypeConversionException("'" + text + "' is not a time such as 2026-12-31T23:30");
    }
  }
}
