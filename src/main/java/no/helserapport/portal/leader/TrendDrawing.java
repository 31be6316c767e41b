package no.helserapport.portal.leader;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.document.RunChart;
import no.helserapport.document.Trend;
import org.jspecify.annotations.Nullable;

/**
 * A run chart's geometry, for the template. A hidden or missing month is a gap in the line.
 *
 * @param path an SVG path through the points
 * @param median the height of its line, and {@code target} of the target's; null without one
 */
record TrendDrawing(
    Trend trend,
    List<Point> points,
    String path,
    @Nullable Integer median,
    @Nullable Integer target,
    List<Month> months) {
  private static final int LEFT = 8;
  private static final int RIGHT = 352;
  private static final int TOP = 8;
  private static final int BOTTOM = 92;

  record Point(int x, int y, boolean marked, String title) {}

  /** A line of the table that says the same as the drawing. */
  record Month(String name, String value) {}

  static TrendDrawing of(Trend trend) {
    RunChart chart = trend.chart();
    List<@Nullable Object> values = trend.values();
    int[] known = IntStream.range(0, values.size()).filter(i -> values.get(i) != null).toArray();
    int first = known.length == 0 ? 0 : known[0];
    int last = known.length == 0 ? -1 : known[known.length - 1];
    // A count's target is for the whole period, and so on another scale than its months.
    Object target = trend.unit().isEmpty() ? null : trend.target();
    double most =
        Stream.concat(values.stream(), Stream.ofNullable(target))
            .mapToDouble(value -> value instanceof Number number ? number.doubleValue() : 0)
            .max()
            .orElse(0);
    List<Point> points = new ArrayList<>();
    List<Month> months = new ArrayList<>();
    StringBuilder path = new StringBuilder();
    for (int i = first; i <= last; i++) {
      YearMonth month = trend.months().get(i);
      Month named = new Month(Trend.MONTH.format(month), trend.text(values.get(i)));
      months.add(named);
      Integer y = height(values.get(i), most);
      if (y != null) {
        int x = LEFT + (RIGHT - LEFT) * (i - first) / Math.max(1, last - first);
        boolean joined = i > first && values.get(i - 1) instanceof Number;
        path.append(joined ? "L" : "M").append(x).append(' ').append(y);
        points.add(new Point(x, y, chart.isInLongRun(i), named.name() + ": " + named.value()));
      }
    }
    return new TrendDrawing(
        trend, points, path.toString(), height(chart.median(), most), height(target, most), months);
  }

  /** The scale starts at zero, so that a small change looks small. */
  private static @Nullable Integer height(@Nullable Object value, double most) {
    return value instanceof Number number
        ? Integer.valueOf(
            BOTTOM
                - (most <= 0 ? 0 : (int) Math.round((BOTTOM - TOP) * number.doubleValue() / most)))
        : null;
  }
}
