package no.helserapport.reader;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;

/**
 * A date or a time as it was written.
 *
 * @param hasClock whether a time of day was given
 * @param shortYear whether the year had two digits, so that its century is assumed
 */
record Moment(
    LocalDateTime local, @Nullable ZoneOffset offset, boolean hasClock, boolean shortYear) {

  /** The Oslo calendar day. A midnight without an offset is a date, wherever it was written. */
  LocalDate date(ZoneId zone) {
    if (offset != null) {
      return LocalDate.ofInstant(local.toInstant(offset), Oslo.ZONE);
    }
    return zone.equals(Oslo.ZONE) || local.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? local.toLocalDate()
        : LocalDate.ofInstant(local.atZone(zone).toInstant(), Oslo.ZONE);
  }

  Instant instant(ZoneId zone) throws Unreadable {
    if (offset != null) {
      return local.toInstant(offset);
    }
    ZoneRules rules = (hasClock ? zone : Oslo.ZONE).getRules();
    // Oslo's clocks have never been changed later in the day than this.
    if (local.getHour() < 4 || !zone.equals(Oslo.ZONE)) {
      ZoneOffsetTransition change = rules.getTransition(local);
      if (change != null) {
        throw new Unreadable(change.isGap() ? Cause.SKIPPED_TIME : Cause.REPEATED_TIME);
      }
    }
    return local.toInstant(rules.getOffset(local));
  }
}
