package no.helserapport.report.disclosure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import no.helserapport.document.Hidden;
import no.helserapport.report.definition.Measure;
import no.helserapport.report.figures.FigureColumn;
import no.helserapport.report.figures.FigureTable;

/**
 * Hides each figure that rests on few people, and makes the rest so coarse that the difference of
 * two is no one's own. Shares are worked out afterwards, from the rounded parts.
 */
final class Rounding {
  private static final BigDecimal BASE = BigDecimal.valueOf(5);

  /** A sum's step is at least what this many of its people add on average. */
  private static final double PEOPLE_IN_A_STEP = 2.5;

  private Rounding() {}

  /** Changes the tables' lines, and gives the note for the heading. */
  static String protect(List<FigureTable> tables, int threshold) {
    for (FigureTable table : tables) {
      for (FigureTable.Line line : table.lines()) {
        for (int position = 0; position < table.figures().size(); position++) {
          FigureColumn figure = table.figures().get(position);
          Object value = line.values().get(position);
          OptionalLong people = table.people(line, position);
          if (value != null && people.isPresent() && figure.spec().personal()) {
            line.values()
                .set(
                    position,
                    protect(value, figure.measure().kind(), people.getAsLong(), threshold));
          }
        }
      }
    }
    return ("Tall som bygger på færre enn %d personer, er skjult (:). Andre antall er avrundet til nærmeste 5, og summer og snitt er grovt avrundet, "
            + "så radene går ikke alltid opp i summen. Andeler er regnet av de avrundede tallene. Laveste og høyeste verdi vises ikke.")
        .formatted(threshold);
  }

  private static Object protect(Object value, Measure.Kind kind, long people, int threshold) {
    if (people > 0 && people < threshold) {
      return Hidden.CELL;
    }
    if (value instanceof String) {
      return value;
    }
    if (kind == Measure.Kind.MIN || kind == Measure.Kind.MAX) {
      return Hidden.CELL;
    }
    BigDecimal exact = FigureTable.decimal(value);
    double size = exact.abs().doubleValue();
    BigDecimal step =
        switch (kind) {
          case SUM -> {
            BigDecimal own = stepOfAtLeast(PEOPLE_IN_A_STEP * size / Math.max(1, people));
            yield value instanceof Long ? own.max(BASE) : own;
          }
          case MEAN -> size < 10 ? new BigDecimal("0.5") : BigDecimal.ONE;
          case MEDIAN -> size < 10 ? BigDecimal.ONE : BASE;
          case COUNT, DISTINCT, MIN, MAX, SHARE -> BASE;
        };
    BigDecimal rounded = exact.divide(step, 0, RoundingMode.HALF_UP).multiply(step);
    return value instanceof Long ? Long.valueOf(rounded.longValue()) : (Object) rounded;
  }

  /** The smallest of 0.5, 1, 5, 10, 20, 50, 100, 200, 500 and so on that is large enough. */
  private static BigDecimal stepOfAtLeast(double least) {
    return Stream.concat(
            Stream.of(new BigDecimal("0.5"), BigDecimal.ONE, BASE),
            Stream.iterate(BigDecimal.TEN, ten -> ten.multiply(BigDecimal.TEN))
                .flatMap(ten -> Stream.of(ten, ten.add(ten), ten.multiply(BASE))))
        .filter(step -> step.doubleValue() >= least)
        .findFirst()
        .orElseThrow();
  }
}
