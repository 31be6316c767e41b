package no.helserapport.generate;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** The national pathway (pakkeforløp) of a planned course, with its events in a valid order. */
final class NationalPathways {
  private final Story story;
  private final Dice dice;

  NationalPathways(Story story) {
    this.story = story;
    this.dice = story.dice();
  }

  /** A course that ends before any visit, with a code from list 9326. */
  void withoutVisit(
      Course course, String unit, LocalDate received, LocalDate ended, String outcome) {
    event(start(course, unit, received), "X", ended, outcome);
  }

  /** A course whose days may lie ahead; only what has happened is written. */
  void write(Course course, String unit, LocalDate received, LocalDate visit, LocalDate ended) {
    String id = start(course, unit, received);
    event(id, "M", visit, null);
    LocalDate decided = visit.plusDays(dice.around(35, 0.5));
    if (decided.isAfter(ended)) {
      event(id, "X", ended, dice.pick("P:2 M L"));
      return;
    }
    event(id, "C", decided, course.pathway() == Pathway.ADDICTION ? "T" : "P");
    event(id, "F", between(decided, ended), null);
    if (dice.percent(60)) {
      event(id, "U", between(decided, ended), dice.pick("U:3 B:2 F B|U"));
    }
    if (dice.percent(25)) {
      event(id, "S", between(decided, ended), dice.pick("M:2 I"));
    }
    LocalDate evaluated = decided.plusDays(dice.around(38, 0.3));
    if (!evaluated.isAfter(ended)) {
      event(id, "E", evaluated, null);
    }
    event(id, "X", ended, dice.pick("G:8 P A"));
  }

  private String start(Course course, String unit, LocalDate received) {
    String type =
        switch (course.pathway()) {
          case ADDICTION -> "D01";
          case CHILD -> "D12";
          default -> "D11";
        };
    String id =
        story
            .row("pakkeforlop")
            .set("pasient_id", course.recordId())
            .set("enhet_id", unit)
            .set("henvisning_id", course.referralId())
            .set("type", type)
            .set("startdato", received)
            .write();
    event(id, "A", received, null);
    return id;
  }

  private LocalDate between(LocalDate first, LocalDate last) {
    return first.plusDays(dice.between(0, (int) ChronoUnit.DAYS.between(first, last)));
  }

  private void event(String pathway, String type, LocalDate day, @Nullable String outcome) {
    if (story.isPast(day)) {
      story
          .row("forlopshendelse")
          .set("pakkeforlop_id", pathway)
          .set("type", type)
          .set("tid", day.atTime(12, 0))
          .set("utfall", outcome)
          .write();
    }
  }
}
