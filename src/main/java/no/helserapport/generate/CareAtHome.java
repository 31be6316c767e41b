package no.helserapport.generate;

import java.time.LocalDate;

/** TPH without a ward stay: its reviews, and the request to extend it beyond a year. */
final class CareAtHome {
  private final Story story;
  private final Dice dice;

  CareAtHome(Story story) {
    this.story = story;
    this.dice = story.dice();
  }

  /** Records the commission's and the doctor's reviews of care that began on this day. */
  void review(LegalBasis basis, LocalDate established) {
    LocalDate end = basis.end().toLocalDate();
    for (LocalDate day = established.plusDays(dice.between(70, 85));
        day.isBefore(end);
        day = day.plusDays(dice.between(70, 85))) {
      review(basis, "kontrollundersokelse", day);
    }
    LocalDate due = established.plusMonths(3);
    if (due.isBefore(end) && !dice.rarely("uten tremånederskontroll", 15)) {
      review(basis, "tremaneder", due.plusDays(dice.between(0, 5)));
    }
  }

  private void review(LegalBasis basis, String type, LocalDate day) {
    if (story.isPast(day)) {
      story
          .row("vernkontroll")
          .set("pasient_id", basis.course().recordId())
          .set("enhet_id", basis.unit())
          .set("type", type)
          .set("dato", day)
          .write();
    }
  }

  /**
   * Asks for another year, if the time for that has come; gives the last valid day as it stands.
   */
  LocalDate extend(Course course, String unit, LocalDate limit) {
    LocalDate asked = limit.minusDays(dice.between(45, 60));
    LocalDate settled = asked.plusDays(dice.between(10, 30));
    if (!story.isPast(asked)) {
      return limit;
    }
    Line request =
        story
            .row("forlengelse")
            .set("pasient_id", course.recordId())
            .set("enhet_id", unit)
            .set("anmodet_dato", asked)
            .set("anmodet_til_dato", limit.plusYears(1))
            .set("faglig_ansvarlig_id", dice.among(course.patient().district().doctors()));
    if (story.isPast(settled)) {
      request
          .set("avgjort_dato", settled)
          .set("utfall", "SSF")
          .set("forlenget_til_dato", limit.plusYears(1));
    }
    request.write();
    return story.isPast(settled) ? limit.plusYears(1) : limit;
  }
}
