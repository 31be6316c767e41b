package no.helserapport.report.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import no.helserapport.support.Period;
import org.junit.jupiter.api.Test;

class SelectionTest {
  @Test
  void aMonthThatHasNotEndedGivesWayToTheOneBefore() {
    LocalDate today = LocalDate.of(2026, 12, 21);
    assertThat(Selection.wholeMonths(new Period(today, today), today).describe())
        .isEqualTo("01.11.2026–30.11.2026");
  }
}
