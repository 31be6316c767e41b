package no.helserapport.inbound;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/** The days that a message's dates and times fall on. */
final class Days {
  private Days() {}

  /** Null for none, for an open end such as 99991231, and for what is no date. */
  static @Nullable LocalDate of(@Nullable String text) {
    if (text == null || text.length() < 8) {
      return null;
    }
    try {
      LocalDate day;
      if (text.length() == 8) {
        day = LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE);
      } else if (text.length() > 19 && hasOffset(text)) {
        day = OffsetDateTime.parse(text).atZoneSameInstant(Oslo.ZONE).toLocalDate();
      } else {
        day = LocalDate.parse(text.substring(0, Math.min(text.length(), 10)));
      }
      return day.isAfter(Period.EARLIEST) && day.isBefore(Period.LATEST) ? day : null;
    } catch (DateTimeException notDate) {
      return null;
    }
  }

  /** A date as the import reads it: without a time zone, and empty for IPLOS's open end. */
  static String cell(String date) {
    if (date.length() == 8 && date.chars().allMatch(Character::isDigit)) {
      return date.equals("99991231")
          ? ""
          : date.substring(0, 4) + "-" + date.substring(4, 6) + "-" + date.substring(6);
    }
    boolean zoned = date.length() > 10 && "Z+-".indexOf(date.charAt(10)) >= 0;
    return zoned ? date.substring(0, 10) : date;
  }

  static LocalDate required(MessageElement node, String name) {
    LocalDate day = of(node.required(name));
    if (day == null) {
      throw node.wrong("has no date that can be in " + name);
    }
    return day;
  }

  private static boolean hasOffset(String time) {
    return time.endsWith("Z") || time.indexOf('+') > 0 || time.lastIndexOf('-') > 10;
  }
}
