package no.helserapport.render.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import no.helserapport.document.CellText;
import no.helserapport.document.Chart;
import no.helserapport.document.Column;
import no.helserapport.document.Hidden;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import org.jspecify.annotations.Nullable;

/** Collects what a section's chart shows from its rows. A hidden cell never gives a value. */
public final class ChartData {
  /** What a page has room for, counting the gap after each group as half a bar. */
  private static final int MOST_BARS = 42;

  private static final int MOST_POINTS = 120;

  /**
   * One category.
   *
   * @param position its place among the section's rows, from 0
   * @param cells a number, null or {@link Hidden#CELL} for each series
   */
  public record Point(long position, String label, List<@Nullable Object> cells) {

    public @Nullable Double value(int series) {
      return cells.get(series) instanceof Number number ? number.doubleValue() : null;
    }

    double magnitude() {
      return cells.stream()
          .mapToDouble(cell -> cell instanceof Number n ? Math.abs(n.doubleValue()) : 0)
          .sum();
    }
  }

  private final Section section;
  private final Chart chart;
  private final int category;
  private final List<Integer> series;
  private final List<Point> points = new ArrayList<>();
  private long rows;
  private long categories;
  private boolean anyHidden;

  private ChartData(Section section, Chart chart) {
    this.section = section;
    this.chart = chart;
    this.category = section.indexOf(chart.category());
    this.series =
        chart.series().stream().map(section::indexOf).filter(index -> index >= 0).toList();
  }

  /** Empty when the section has no chart, or lacks the columns for it. */
  public static Optional<ChartData> of(Section section) {
    return Optional.ofNullable(section.chart())
        .map(chart -> new ChartData(section, chart))
        .filter(data -> data.category >= 0 && !data.series.isEmpty());
  }

  public void add(Row row) {
    long position = rows++;
    if (row.kind() != Row.Kind.DATA) {
      return;
    }
    categories++;
    List<@Nullable Object> cells = new ArrayList<>();
    series.forEach(index -> cells.add(row.cells().get(index)));
    anyHidden |= cells.contains(Hidden.CELL);
    String label = CellText.of(row.cells().get(category), section.columns().get(category));
    points.add(new Point(position, label.isBlank() ? "Ikke oppgitt" : label, cells));
    if (isHorizontal() && points.size() > Math.max(5, 2 * MOST_BARS / (2 * barsInGroup() + 1))) {
      points.remove(
          Collections.min(
              points,
              Comparator.comparingDouble(Point::magnitude)
                  .thenComparingLong(point -> -point.position())));
    } else if (points.size() > MOST_POINTS) {
      points.remove(MOST_POINTS);
    }
  }

  private int barsInGroup() {
    return kind() == Chart.Kind.BAR ? series.size() : 1;
  }

  /** Whether the title says more than the section's does. */
  boolean hasOwnTitle() {
    return !title().equals(section.title());
  }

  public Chart.Kind kind() {
    return chart.kind();
  }

  public String title() {
    return chart.title().isEmpty() ? section.title() : chart.title();
  }

  public boolean isHorizontal() {
    return kind() == Chart.Kind.BAR || kind() == Chart.Kind.STACKED_BAR;
  }

  public List<Column> series() {
    return series.stream().map(section.columns()::get).toList();
  }

  public Column category() {
    return section.columns().get(category);
  }

  public List<Point> points() {
    return points;
  }

  /** How many rows the section had, of every kind. */
  public long rows() {
    return rows;
  }

  public boolean anyHidden() {
    return anyHidden;
  }

  /** Whether there is a number to draw. */
  public boolean hasValues() {
    return points.stream()
        .flatMap(point -> point.cells().stream())
        .anyMatch(Number.class::isInstance);
  }

  /** What the reader must be told that the chart leaves out; may be empty. */
  public String note() {
    String hidden = anyHidden ? "Skjulte tall (:) er ikke tegnet. " : "";
    if (categories == points.size()) {
      return hidden.strip();
    }
    return hidden
        + "Diagrammet viser de "
        + points.size()
        + (isHorizontal() ? " største" : " første")
        + " av "
        + categories
        + " rader; tabellen har alle.";
  }
}
