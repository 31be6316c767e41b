package no.helserapport.report.coverage;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.support.Period;

/**
 * The days for which something is delivered.
 *
 * @param spans in order, with at least a day between them
 * @param perDay how many records a day brings; infinite where the source has declared its days
 */
public record DeliveredDays(List<Period> spans, double perDay) {
  static final DeliveredDays NONE = new DeliveredDays(List.of(), 0);

  /** A long weekend without records says nothing where records are few. */
  private static final int QUIET_DAYS = 3;

  private static final int FEW_A_DAY = 5;

  static DeliveredDays of(Collection<Period> periods, double perDay) {
    List<Period> spans = new ArrayList<>();
    for (Period next : periods.stream().sorted(Comparator.comparing(Period::from)).toList()) {
      int last = spans.size() - 1;
      if (last < 0 || next.from().isAfter(spans.get(last).to().plusDays(1))) {
        spans.add(next);
      } else if (next.to().isAfter(spans.get(last).to())) {
        spans.set(last, new Period(spans.get(last).from(), next.to()));
      }
    }
    return new DeliveredDays(spans, perDay);
  }

  public static long days(LocalDate from, LocalDate to) {
    return ChronoUnit.DAYS.between(from, to);
  }

  DeliveredDays and(DeliveredDays other) {
    return of(Stream.concat(spans.stream(), other.spans.stream()).toList(), perDay + other.perDay);
  }

  boolean isEmpty() {
    return spans.isEmpty();
  }

  LocalDate first() {
    return spans.get(0).from();
  }

  LocalDate last() {
    return spans.get(spans.size() - 1).to();
  }

  boolean meets(Period period) {
    return spans.stream()
        .anyMatch(span -> !span.from().isAfter(period.to()) && !span.to().isBefore(period.from()));
  }

  /** Data that reaches to within a quiet few days of today is up to date. */
  boolean misses(Period period, LocalDate today) {
    boolean upToDate =
        period.from().isAfter(last()) && !period.from().isAfter(today) && !endsBefore(today);
    return !meets(period) && !upToDate;
  }

  boolean surelyStartsAfter(LocalDate day) {
    return startsAfter(day) && isSure(days(day, first()));
  }

  /** Whether records are many enough, or days declared, for silence to mean that nothing came. */
  boolean isSure(long silentDays) {
    return silentDays > 0 && perDay * silentDays >= MonthlyVolume.TELLING;
  }

  boolean endsBefore(LocalDate day) {
    return !isEmpty() && days(last(), day) > (perDay < FEW_A_DAY ? QUIET_DAYS : 0);
  }

  /** A year starts with holidays, and a small unit's first record may come weeks into it. */
  boolean startsAfter(LocalDate day) {
    long silent = isEmpty() ? 0 : days(day, first());
    return Double.isInfinite(perDay)
        ? silent > 0
        : silent > 31 || (silent > QUIET_DAYS && perDay * silent >= FEW_A_DAY);
  }

  /** The days of a period that lie between the spans. */
  List<Period> holesIn(Period period) {
    return IntStream.range(1, spans.size())
        .mapToObj(
            i -> new Period(spans.get(i - 1).to().plusDays(1), spans.get(i).from().minusDays(1)))
        .filter(hole -> new DeliveredDays(List.of(hole), 0).meets(period))
        .toList();
  }
}
