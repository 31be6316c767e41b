package no.helserapport.reader;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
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
  private static final java.time.zone.ZoneRules OSLO = Oslo.ZONE.getRules();

  /** The Oslo calendar day. */
  LocalDate date() {
    return offset == null
        ? local.toLocalDate()
        : LocalDate.ofInstant(local.toInstant(offset), Oslo.ZONE);
  }

  Instant instant() throws Unreadable {
    if (offset != null) {
      return local.toInstant(offset);
    }
    // Oslo's clocks have never been changed later in the day than this.
    if (local.getHour() < 4) {
      java.time.zone.ZoneOffsetTransition change = OSLO.getTransition(local);
      if (change != null) {
        throw new Unreadable(change.isGap() ? Cause.SKIPPED_TIME : Cause.REPEATED_TIME);
      }
    }
    return local.toInstant(OSLO.getOffset(local));
  }
}
