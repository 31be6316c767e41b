package no.helserapport.render.drawing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import no.helserapport.document.CellText;
import no.helserapport.document.Chart;
import no.helserapport.document.Column;
import no.helserapport.document.Hidden;
import no.helserapport.render.drawing.ChartData.Point;
import no.helserapport.render.drawing.Shape.Align;
import no.helserapport.render.drawing.Shape.Box;
import no.helserapport.render.drawing.Shape.Line;
import no.helserapport.render.drawing.Shape.Text;

/** Draws a chart with its title, key and note. */
public final class ChartDrawing {
  private static final int PLOT_HEIGHT = 150;
  private static final int VALUE_ROOM = 56;

  private final ChartData data;
  private final List<Column> series;
  private final int width;
  private final Scale scale;
  private final Font small = Look.CELL.font().sized(7);
  private final List<Shape> shapes = new ArrayList<>();

  private ChartDrawing(ChartData data, int width) {
    this.data = data;
    this.series = data.series();
    this.width = width;
    boolean whole = series.stream().allMatch(column -> column.type() == Column.Type.INTEGER);
    this.scale =
        Scale.covering(
            data.points().stream().flatMapToDouble(this::extents).summaryStatistics(), whole);
  }

  /** With nothing to draw, only the note says why. */
  public static Drawing of(ChartData data, int width) {
    Drawing note = Drawing.paragraph(Look.NOTE, width, data.note());
    if (!data.hasValues()) {
      return note;
    }
    ChartDrawing chart = new ChartDrawing(data, width);
    return Drawing.paragraph(Look.SUBHEADING, width, data.hasOwnTitle() ? data.title() : "")
        .then(chart.key())
        .then(data.isHorizontal() ? chart.bars() : chart.columnsOrLines())
        .then(note);
  }

  private DoubleStream extents(Point point) {
    double[] values =
        IntStream.range(0, series.size())
            .mapToDouble(i -> Objects.requireNonNullElse(point.value(i), 0.0))
            .toArray();
    return data.kind() == Chart.Kind.STACKED_BAR
        ? DoubleStream.of(
            DoubleStream.of(values).filter(v -> v > 0).sum(),
            DoubleStream.of(values).filter(v -> v < 0).sum())
        : DoubleStream.of(values);
  }

  private Drawing key() {
    List<Shape> key = new ArrayList<>();
    Font font = Look.CELL.font();
    int x = 0;
    int y = 3;
    int bottom = y;
    for (int i = 0; i < series.size(); i++) {
      String label = series.get(i).fullLabel();
      int room = Math.min(width - 12, font.width(label));
      if (x + 12 + room > width) {
        x = 0;
        y = bottom;
      }
      Text text = Text.wrapped(font, x + 12, y, room, Align.LEFT, label);
      key.add(new Box(Look.series(i), x, y + 1, 8, 8));
      key.add(text);
      bottom = Math.max(bottom, y + text.height() + 2);
      x += room + 28;
    }
    return new Drawing(bottom + 4, key);
  }

  private Drawing bars() {
    Font font = Look.CELL.font();
    int labels =
        Math.min(
            width / 3,
            data.points().stream().mapToInt(point -> font.width(point.label())).max().orElse(0));
    int left = labels + 8;
    int length = width - left - VALUE_ROOM;
    boolean stacked = data.kind() == Chart.Kind.STACKED_BAR;
    int thickness = stacked || series.size() == 1 ? 11 : small.leading();
    int group = stacked ? thickness : thickness * series.size();
    int y = 3;
    for (Point point : data.points()) {
      Text label = Text.wrapped(font, 0, y, labels, Align.RIGHT, point.label());
      int height = Math.max(group, label.height());
      shapes.add(label.down((height - label.height()) / 2));
      int top = y + (height - group) / 2;
      if (stacked) {
        stack(point, left, top, length, thickness);
      } else {
        for (int i = 0; i < series.size(); i++) {
          int end =
              bar(
                  i,
                  0,
                  Objects.requireNonNullElse(point.value(i), 0.0),
                  left,
                  top + i * thickness,
                  length,
                  thickness);
          value(cellText(point, i), end, top + i * thickness, thickness);
        }
      }
      y += height + 4;
    }
    for (double tick : scale.ticks()) {
      int x = left + scale.along(tick, length);
      shapes.add(0, new Line(tick == 0 ? Look.RULE : Look.GRID, x, 0, x, y));
      shapes.add(
          Text.wrapped(
              small,
              Math.max(0, x - 30),
              y + 2,
              2 * Math.min(30, x),
              Align.CENTRE,
              scale.label(tick)));
    }
    return new Drawing(y + small.leading() + 5, shapes);
  }

  private void stack(Point point, int left, int top, int length, int thickness) {
    double above = 0;
    double below = 0;
    for (int i = 0; i < series.size(); i++) {
      double value = Objects.requireNonNullElse(point.value(i), 0.0);
      double from = value < 0 ? below : above;
      bar(i, from, from + value, left, top, length, thickness);
      above += Math.max(0, value);
      below += Math.min(0, value);
    }
    Column first = series.get(0);
    Object sum =
        first.type() == Column.Type.INTEGER
            ? (Object) Math.round(above + below)
            : BigDecimal.valueOf(above + below);
    String text = CellText.of(point.cells().contains(Hidden.CELL) ? Hidden.CELL : sum, first);
    value(text, left + scale.along(above, length), top, thickness);
  }

  /** Draws one bar and gives its right end. */
  private int bar(int index, double from, double to, int left, int top, int length, int thickness) {
    int start = left + scale.along(Math.min(from, to), length);
    int end = left + scale.along(Math.max(from, to), length);
    if (from != to) {
      shapes.add(new Box(Look.series(index), start, top, Math.max(1, end - start), thickness - 1));
    }
    return end;
  }

  private void value(String text, int x, int top, int thickness) {
    shapes.add(
        new Text(
            small,
            x + 3,
            top + (thickness - small.leading()) / 2,
            small.width(text),
            Align.LEFT,
            List.of(text)));
  }

  private Drawing columnsOrLines() {
    int left =
        scale.ticks().stream().mapToInt(tick -> small.width(scale.label(tick))).max().orElse(0) + 5;
    for (double tick : scale.ticks()) {
      int y = level(tick);
      shapes.add(new Line(tick == 0 ? Look.RULE : Look.GRID, left, y, width, y));
      shapes.add(Text.wrapped(small, 0, y - 5, left - 5, Align.RIGHT, scale.label(tick)));
    }
    List<Point> points = data.points();
    double slot = (double) (width - left) / points.size();
    int longest =
        points.stream().mapToInt(point -> small.longestWord(point.label())).max().orElse(0);
    int every = (int) Math.ceil((Math.min(longest, 90) + 4) / slot);
    int bottom = level(scale.low()) + 3;
    int height = bottom;
    for (int p = 0; p < points.size(); p++) {
      int middle = left + (int) Math.round((p + 0.5) * slot);
      if (data.kind() == Chart.Kind.LINE) {
        dots(p, middle, left + (int) Math.round((p - 0.5) * slot));
      } else {
        columns(points.get(p), middle, slot);
      }
      int room = (int) (every * slot) - 2;
      if (p % every == every / 2 && middle + room / 2 <= width) {
        Text label =
            Text.wrapped(
                small, middle - room / 2, bottom, room, Align.CENTRE, points.get(p).label());
        shapes.add(label);
        height = Math.max(height, bottom + label.height());
      }
    }
    return new Drawing(height + 3, shapes);
  }

  private void columns(Point point, int middle, double slot) {
    int thickness = (int) Math.max(1, Math.min(48, slot * 0.8 / series.size()));
    for (int i = 0; i < series.size(); i++) {
      double value = Objects.requireNonNullElse(point.value(i), 0.0);
      int x = middle - thickness * series.size() / 2 + i * thickness;
      int top = level(Math.max(0, value));
      if (value != 0) {
        int height = Math.max(1, level(Math.min(0, value)) - top);
        shapes.add(new Box(Look.series(i), x, top, Math.max(1, thickness - 1), height));
      }
      String text = cellText(point, i);
      if (small.width(text) <= thickness) {
        shapes.add(
            Text.wrapped(small, x, top - small.leading() - 1, thickness, Align.CENTRE, text));
      }
    }
  }

  /** A line is broken where a value is missing or hidden. */
  private void dots(int p, int x, int previousX) {
    for (int i = 0; i < series.size(); i++) {
      Double value = data.points().get(p).value(i);
      Double previous = p == 0 ? null : data.points().get(p - 1).value(i);
      if (value != null) {
        shapes.add(new Box(Look.series(i), x - 2, level(value) - 2, 4, 4));
      }
      if (value != null && previous != null) {
        shapes.add(new Line(Look.series(i), previousX, level(previous), x, level(value)));
      }
    }
  }

  private int level(double value) {
    return small.leading() + 2 + PLOT_HEIGHT - scale.along(value, PLOT_HEIGHT);
  }

  private String cellText(Point point, int index) {
    return CellText.of(point.cells().get(index), series.get(index));
  }
}
