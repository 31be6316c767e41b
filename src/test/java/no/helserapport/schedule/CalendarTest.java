package no.helserapport.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      30 2 * * *   | 2026-03-28T12:00Z | 2026-03-29T03:30+02:00 2026-03-30T02:30+02:00
      30 2 * * *   | 2026-03-29T01:10Z | 2026-03-29T03:30+02:00 2026-03-30T02:30+02:00
      30 2 * * *   | 2026-10-24T12:00Z | 2026-10-25T02:30+02:00 2026-10-26T02:30+01:00
      30 2 * * *   | 2026-10-25T01:10Z | 2026-10-26T02:30+01:00
      0,30 2,3 * * * | 2026-03-29T00:00Z | 2026-03-29T03:00+02:00 2026-03-29T03:30+02:00 2026-03-30T02:00+02:00
      0 6 * * *    | 2026-10-24T00:00Z | 2026-10-24T06:00+02:00 2026-10-25T06:00+01:00
      0 4 3 1,5,9 * | 2026-09-03T02:00Z | 2027-01-03T04:00+01:00 2027-05-03T04:00+02:00
      """)
  void aClockChangeNeitherSkipsNorDoublesARun(String cron, OffsetDateTime after, String times) {
    Instant time = after.toInstant();
    for (String expected : times.split(" ")) {
      time = new Cron(cron).next(time);
      assertThat(Oslo.at(time)).hasToString(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "YESTERDAY, 2027-01-01, 2026-12-31, 2026-12-31",
    "PREVIOUS_WEEK, 2027-01-03, 2026-12-21, 2026-12-27",
    "PREVIOUS_MONTH, 2028-03-31, 2028-02-01, 2028-02-29",
    "PREVIOUS_QUARTER, 2027-03-31, 2026-10-01, 2026-12-31",
    "PREVIOUS_TERTIAL, 2026-09-03, 2026-05-01, 2026-08-31",
    "PREVIOUS_YEAR, 2027-12-31, 2026-01-01, 2026-12-31",
    "YEAR_TO_YESTERDAY, 2027-01-01, 2026-01-01, 2026-12-31",
    "YEAR_TO_PREVIOUS_MONTH, 2027-01-03, 2026-01-01, 2026-12-31",
    "YEAR_TO_PREVIOUS_MONTH, 2027-02-03, 2027-01-01, 2027-01-31",
    "YEAR_TO_PREVIOUS_TERTIAL, 2027-01-03, 2026-01-01, 2026-12-31",
    "YEAR_TO_PREVIOUS_TERTIAL, 2027-08-31, 2027-01-01, 2027-04-30"
  })
  void aPeriodIsRelativeToTheDayItIsDue(
      RelativePeriod kind, LocalDate due, LocalDate from, LocalDate to) {
    assertThat(kind.on(due)).isEqualTo(new Period(from, to));
    assertThat(kind.endingOn(to)).isEqualTo(new Period(from, to));
  }

  @Test
  void aLastDayInsideAPeriodKeepsItsStart() {
    LocalDate day = LocalDate.of(2026, 6, 15);
    assertThat(RelativePeriod.PREVIOUS_MONTH.endingOn(day))
        .isEqualTo(new Period(LocalDate.of(2026, 6, 1), day));
    assertThat(RelativePeriod.YEAR_TO_PREVIOUS_MONTH.endingOn(day))
        .isEqualTo(new Period(LocalDate.of(2026, 1, 1), day));
  }
}
