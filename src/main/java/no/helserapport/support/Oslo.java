package no.helserapport.support;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;

/** Norwegian civil time, and how dates and times are written for readers. */
public final class Oslo {
  public static final ZoneId ZONE = ZoneId.of("Europe/Oslo");

  private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("dd.MM.uuuu");
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm");

  private Oslo() {}

  public static LocalDate today() {
    return now().toLocalDate();
  }

  public static OffsetDateTime now() {
    return at(Instant.now().truncatedTo(ChronoUnit.SECONDS));
  }

  public static OffsetDateTime at(Instant instant) {
    return instant.atZone(ZONE).toOffsetDateTime();
  }

  public static OffsetDateTime startOf(LocalDate day) {
    return day.atStartOfDay(ZONE).toOffsetDateTime();
  }

  public static String format(LocalDate date) {
    return DATE.format(date);
  }

  public static String format(OffsetDateTime time) {
    return TIME.format(time.atZoneSameInstant(ZONE));
  }
}
