package no.helserapport.report.disclosure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import no.helserapport.report.definition.Measure;
import no.helserapport.report.figures.FigureColumn;
import no.helserapport.report.figures.FigureTable;
import no.helserapport.suppress.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Something that adds up over the records of a table, and that its printed figures give away: a
 * mean, for one, stands for both a count and a sum. It has a cell in each of the table's lines.
 *
 * @param figure the position of the figure that it comes from
 * @param restsOn the position among the table's quantities of the count that it is hidden with
 */
record Quantity(int figure, Role role, Measure measure, int restsOn) {

  enum Role {
    COUNT(Cell.Kind.COUNT),
    /** The records behind a mean, a median, a least or a greatest value. */
    BASE(Cell.Kind.COUNT),
    /** The records in a share's denominator but not in its numerator. */
    COMPLEMENT(Cell.Kind.COUNT),
    DISTINCT(Cell.Kind.WHOLE),
    WHOLE_SUM(Cell.Kind.WHOLE),
    SUM(Cell.Kind.AMOUNT);

    final Cell.Kind kind;

    Role(Cell.Kind kind) {
      this.kind = kind;
    }

    boolean isSum() {
      return this == SUM || this == WHOLE_SUM;
    }
  }

  /** What the printed figures of a table come to. */
  static List<Quantity> allOf(FigureTable table, boolean complements) {
    List<Quantity> all = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    List<Integer> personal =
        table.printed().stream()
            .filter(position -> table.figures().get(position).spec().personal())
            .toList();
    for (int position : personal) {
      Measure measure = table.figures().get(position).measure();
      if (measure.kind() == Measure.Kind.COUNT) {
        counts.putIfAbsent(measure.condition(), all.size());
        all.add(new Quantity(position, Role.COUNT, measure, Cell.NONE));
      }
    }
    for (int position : personal) {
      FigureColumn figure = table.figures().get(position);
      Measure measure = figure.measure();
      int count = counts.getOrDefault(measure.condition(), Cell.NONE);
      Role sum = figure.whole() ? Role.WHOLE_SUM : Role.SUM;
      switch (measure.kind()) {
        case COUNT -> {}
        case DISTINCT -> all.add(new Quantity(position, Role.DISTINCT, measure, count));
        // A sum of whole numbers, such as complaints, is a count in its own right.
        case SUM ->
            all.add(new Quantity(position, sum, measure, figure.whole() ? Cell.NONE : count));
        case MEAN, MEDIAN, MIN, MAX -> {
          all.add(new Quantity(position, Role.BASE, measure, Cell.NONE));
          if (measure.kind() == Measure.Kind.MEAN) {
            all.add(new Quantity(position, sum, measure, all.size() - 1));
          }
        }
        case SHARE -> complement(table, position).filter(found -> complements).ifPresent(all::add);
      }
    }
    return all;
  }

  private static Optional<Quantity> complement(FigureTable table, int position) {
    List<Measure> parts =
        table.figures().get(position).measure().parts().stream()
            .map(key -> table.figures().get(table.indexOf(key)).measure())
            .toList();
    if (!table.figures().get(position).measure().isPercent()
        || parts.size() < 2
        || parts.stream().anyMatch(part -> part.kind() != Measure.Kind.COUNT)) {
      return Optional.empty();
    }
    Measure rest = parts.get(1).and("(" + parts.get(0).where() + ") is not true");
    return Optional.of(new Quantity(position, Role.COMPLEMENT, rest, Cell.NONE));
  }

  /** The expression whose different values are counted, if that is what it is. */
  @Nullable String distinct() {
    return role == Role.DISTINCT ? measure.of() : null;
  }

  /** SQL for whether a record adds anything. */
  String adds() {
    return role.isSum()
        ? "coalesce(" + measure.value() + " <> 0, false)"
        : measure.value() + " is not null";
  }
}
