package no.helserapport.portal.security;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;

/** How templates write dates, times and sizes. */
enum TemplateTexts {
  INSTANCE;

  public String date(@Nullable LocalDate date) {
    return date == null ? "" : Oslo.format(date);
  }

  public String time(@Nullable OffsetDateTime time) {
    return time == null ? "" : Oslo.format(time);
  }

  public String size(long bytes) {
    return bytes < 1_000_000 ? Math.max(1, bytes / 1000) + " kB" : Math.round(bytes / 1e6) + " MB";
  }

  /** How far off a day is, such as "om 3 dager". */
  public String distance(LocalDate day) {
    long days = ChronoUnit.DAYS.between(today(), day);
    if (Math.abs(days) <= 1) {
      return List.of("i går", "i dag", "i morgen").get((int) days + 1);
    }
    return days > 0 ? "om " + days + " dager" : "for " + -days + " dager siden";
  }

  /** Up to the first full stop that a capital letter follows. */
  public String firstSentence(String text) {
    return text.replaceFirst("(?s)(?<=[.?])\\s+[\\p{Lu}«].*", "");
  }

  public LocalDate today() {
    return Oslo.today();
  }
}
