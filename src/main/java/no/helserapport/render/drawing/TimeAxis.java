package no.helserapport.render.drawing;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.document.CellText;
import no.helserapport.support.Oslo;

/** Whole Oslo days laid out between two x positions. */
record TimeAxis(LocalDate first, LocalDate afterLast, int left, int right) {
  private static final int LABEL_ROOM = 46;

  /** A labelled day. */
  record Tick(int x, String label) {}

  private record Step(int amount, ChronoUnit unit, String pattern) {
    long days() {
      return unit.getDuration().toDays() * amount;
    }
  }

  private static final List<Step> STEPS =
      List.of(
          new Step(1, ChronoUnit.DAYS, "dd.MM"),
          new Step(2, ChronoUnit.DAYS, "dd.MM"),
          new Step(1, ChronoUnit.WEEKS, "dd.MM"),
          new Step(1, ChronoUnit.MONTHS, "MMM uuuu"),
          new Step(3, ChronoUnit.MONTHS, "MMM uuuu"),
          new Step(1, ChronoUnit.YEARS, "uuuu"));

  Instant start() {
    return Oslo.startOf(first).toInstant();
  }

  Instant end() {
    return Oslo.startOf(afterLast).toInstant();
  }

  /** A moment outside the axis lands on its nearest end. */
  int x(Instant moment) {
    double share =
        (double) Duration.between(start(), moment).toMinutes()
            / Duration.between(start(), end()).toMinutes();
    return left + (int) Math.round(Math.max(0, Math.min(1, share)) * (right - left));
  }

  List<Tick> ticks() {
    long daysPerLabel =
        (long)
            Math.ceil(
                (double) ChronoUnit.DAYS.between(first, afterLast) * LABEL_ROOM / (right - left));
    Step step =
        STEPS.stream()
            .filter(candidate -> candidate.days() >= daysPerLabel)
            .findFirst()
            .orElse(new Step((int) (daysPerLabel / 365 + 1), ChronoUnit.YEARS, "uuuu"));
    DateTimeFormatter format = DateTimeFormatter.ofPattern(step.pattern(), CellText.BOKMAL);
    LocalDate day =
        switch (step.unit()) {
          case WEEKS -> first.with(DayOfWeek.MONDAY);
          case MONTHS -> first.withDayOfMonth(1);
          case YEARS -> first.withDayOfYear(1);
          default -> first;
        };
    List<Tick> ticks = new ArrayList<>();
    for (; day.isBefore(afterLast); day = day.plus(step.amount(), step.unit())) {
      if (!day.isBefore(first)) {
        ticks.add(new Tick(x(Oslo.startOf(day).toInstant()), format.format(day)));
      }
    }
    return ticks;
  }
}
