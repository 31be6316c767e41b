package no.helserapport.support;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;

/** Oslo calendar days, both inclusive. */
public record Period(LocalDate from, LocalDate to) {
  /** Stands in for a start that the user left open. */
  public static final LocalDate EARLIEST = LocalDate.of(1900, 1, 1);

  /** Stands in for an end that the user left open. */
  public static final LocalDate LATEST = LocalDate.of(9998, 12, 31);

  public static final Period ALWAYS = new Period(EARLIEST, LATEST);

  public Period {
    if (from.isAfter(to)) {
      throw Failure.usage("The period is reversed: --from " + from + " is after --to " + to);
    }
  }

  public OffsetDateTime start() {
    return Oslo.startOf(from);
  }

  /** The first instant after the period. */
  public OffsetDateTime end() {
    return Oslo.startOf(to.plusDays(1));
  }

  /** The period of equal length just before; whole months give whole months. */
  public Period previous() {
    LocalDate after = to.plusDays(1);
    boolean wholeMonths = from.getDayOfMonth() == 1 && after.getDayOfMonth() == 1;
    ChronoUnit unit = wholeMonths ? ChronoUnit.MONTHS : ChronoUnit.DAYS;
    return new Period(from.minus(unit.between(from, after), unit), from.minusDays(1));
  }

  /** The same days a year earlier; the end of February stays the end of February. */
  public Period lastYear() {
    LocalDate end = to.minusYears(1);
    boolean endsMonth = to.getDayOfMonth() == to.lengthOfMonth();
    return new Period(
        from.minusYears(1), endsMonth ? end.withDayOfMonth(end.lengthOfMonth()) : end);
  }

  /** The period as a heading gives it, in bokmål. */
  public String describe() {
    if (to.equals(LATEST)) {
      return from.equals(EARLIEST) ? "Alt som er lagret" : "Fra og med " + Oslo.format(from);
    }
    return from.equals(EARLIEST)
        ? "Til og med " + Oslo.format(to)
        : Oslo.format(from) + "–" + Oslo.format(to);
  }
}
