package no.helserapport.schedule;

import java.time.DayOfWeek;
import java.time.LocalDate;
import no.helserapport.support.Period;

/** The period that a run covers, given the day that it is due. It never holds that day itself. */
enum RelativePeriod {
  YESTERDAY,
  PREVIOUS_WEEK,
  PREVIOUS_MONTH,
  PREVIOUS_QUARTER,
  PREVIOUS_TERTIAL,
  PREVIOUS_YEAR,
  YEAR_TO_YESTERDAY,
  YEAR_TO_PREVIOUS_MONTH,
  YEAR_TO_PREVIOUS_TERTIAL,
  EVERYTHING;

  Period on(LocalDate day) {
    LocalDate monday = day.with(DayOfWeek.MONDAY);
    return switch (this) {
      case YESTERDAY -> new Period(day.minusDays(1), day.minusDays(1));
      case PREVIOUS_WEEK -> new Period(monday.minusWeeks(1), monday.minusDays(1));
      case PREVIOUS_MONTH -> months(day, 1);
      case PREVIOUS_QUARTER -> months(day, 3);
      case PREVIOUS_TERTIAL -> months(day, 4);
      case PREVIOUS_YEAR -> months(day, 12);
      case YEAR_TO_YESTERDAY -> yearTo(day.minusDays(1));
      case YEAR_TO_PREVIOUS_MONTH -> yearTo(months(day, 1).to());
      case YEAR_TO_PREVIOUS_TERTIAL -> yearTo(months(day, 4).to());
      case EVERYTHING -> Period.ALWAYS;
    };
  }

  /** This kind of period, for a user who gave only its last day. */
  Period endingOn(LocalDate last) {
    if (this == EVERYTHING) {
      return new Period(Period.EARLIEST, last);
    }
    // The first period of this kind that has reached the day tells where it starts.
    LocalDate due = last.plusDays(1);
    while (on(due).to().isBefore(last)) {
      due = due.plusDays(1);
    }
    return new Period(on(due).from(), last);
  }

  /** The last whole stretch of so many months, counted from January. */
  private static Period months(LocalDate day, int length) {
    LocalDate current = day.withDayOfMonth(1).minusMonths((day.getMonthValue() - 1) % length);
    return new Period(current.minusMonths(length), current.minusDays(1));
  }

  private static Period yearTo(LocalDate last) {
    return new Period(last.withDayOfYear(1), last);
  }
}
