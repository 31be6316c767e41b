package no.helserapport.schedule;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Objects;
import no.helserapport.support.Oslo;
import org.springframework.scheduling.support.CronExpression;

/**
 * Times on the wall clock in Oslo. One that a clock change skips comes an hour later, and one that
 * it repeats counts the first time only; the libraries skip the first and double the second.
 */
final class Cron {

  private final CronExpression expression;

  /** Takes the usual five fields, or six with seconds first. */
  Cron(String text) {

    expression = CronExpression.parse(text.split("\\s+", -1).length == 5 ? "0 " + text : text);
    if (expression.next(LocalDateTime.of(2000, 1, 1, 0, 0)) == null) {
      throw new IllegalArgumentException("that time never comes");
    }
  }

  Instant next(Instant after) {
    LocalDateTime local = LocalDateTime.ofInstant(after, Oslo.ZONE);
    Instant first = Instant.MAX;
    // Times in the skipped hour fall among those of the next, so the order on the clock is not
    // enough.
    LocalDateTime candidate = following(local.minusHours(1));
    while (instant(candidate).minus(Duration.ofHours(1)).isBefore(first)) {
      Instant time = instant(candidate);
      if (time.isAfter(after) && time.isBefore(first)) {
        first = time;
      }
      candidate = following(candidate);
    }
    return first;
  }

  private LocalDateTime following(LocalDateTime time) {
    return Objects.requireNonNull(expression.next(time));
  }

  private static Instant instant(LocalDateTime time) {
    return time.atZone(Oslo.ZONE).toInstant();
  }
}
