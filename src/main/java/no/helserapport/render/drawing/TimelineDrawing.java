package no.helserapport.render.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import no.helserapport.render.drawing.Shape.Align;
import no.helserapport.render.drawing.Shape.Box;
import no.helserapport.render.drawing.Shape.Line;
import no.helserapport.render.drawing.Shape.Text;
import no.helserapport.render.drawing.Timelines.Span;
import no.helserapport.support.Oslo;

/** One timeline. Within a lane, bars and labels that would collide go on separate tracks. */
final class TimelineDrawing {
  static final int GUTTER = 112;
  static final int EDGE = 9;

  private static final int NARROWEST_BAR = 3;
  private static final int BAR = 7;
  private static final int LONGEST_LABEL = 260;

  private final TimeAxis axis;
  private final Font font = Look.CELL.font().sized(7);

  /** Neighbouring bars that share one label. */
  private record Cluster(List<Span> spans) {
    Span first() {
      return spans.get(0);
    }

    String label() {
      return first().label() + (spans.size() > 1 ? " ×" + spans.size() : "");
    }
  }

  private TimelineDrawing(TimeAxis axis) {
    this.axis = axis;
  }

  static Drawing of(TimeAxis axis, List<Span> spans, int width) {
    TimelineDrawing timeline = new TimelineDrawing(axis);
    Map<String, List<Span>> byLane =
        spans.stream()
            .collect(Collectors.groupingBy(Span::lane, LinkedHashMap::new, Collectors.toList()));
    Drawing body = Drawing.rule(Look.GRID, width);
    for (Map.Entry<String, List<Span>> lane : byLane.entrySet()) {
      body =
          body.then(timeline.lane(lane.getKey(), lane.getValue()))
              .then(Drawing.rule(Look.GRID, width));
    }
    return timeline.withAxis(body, width);
  }

  private Drawing withAxis(Drawing body, int width) {
    int top = font.leading() + 4;
    List<Shape> shapes = new ArrayList<>();
    for (TimeAxis.Tick tick : axis.ticks()) {
      shapes.add(new Line(Look.GRID, tick.x(), 3, tick.x(), top + body.height()));
      int room = font.width(tick.label());
      if (tick.x() + 2 + room <= width) {
        shapes.add(
            Text.wrapped(
                Look.NOTE.font().sized(7), tick.x() + 2, 3, room, Align.LEFT, tick.label()));
      }
    }
    String days = Oslo.format(axis.first()) + "–" + Oslo.format(axis.afterLast().minusDays(1));
    shapes.add(Text.wrapped(Look.NOTE.font().sized(7), 3, 3, GUTTER - 6, Align.LEFT, days));
    return new Drawing(top, shapes).then(body);
  }

  private Drawing lane(String name, List<Span> spans) {
    List<List<Shape>> tracks = new ArrayList<>();
    List<Integer> takenTo = new ArrayList<>();
    for (Cluster cluster : clusters(spans)) {
      int from = left(cluster.first());
      int to = cluster.spans().stream().mapToInt(this::right).max().orElse(from);
      int room = Math.min(LONGEST_LABEL, font.width(cluster.label()));
      int labelX = Math.min(from, axis.right() + EDGE - room);
      int track = 0;
      while (track < tracks.size() && takenTo.get(track) > labelX) {
        track++;
      }
      if (track == tracks.size()) {
        tracks.add(new ArrayList<>());
        takenTo.add(0);
      }
      takenTo.set(track, Math.max(to, labelX + room + 4));
      List<Shape> shapes = tracks.get(track);
      cluster.spans().forEach(span -> bar(span, shapes));
      shapes.add(Text.wrapped(font, labelX, BAR + 2, room, Align.LEFT, cluster.label()));
    }
    Drawing bars = Drawing.gap(2);
    for (List<Shape> track : tracks) {
      int height =
          track.stream()
              .mapToInt(shape -> shape instanceof Text text ? text.y() + text.height() : BAR + 2)
              .max()
              .orElse(0);
      bars = bars.then(new Drawing(height + 1, track));
    }
    Text label = Text.wrapped(Look.CELL.font(), 3, 3, GUTTER - EDGE - 6, Align.LEFT, name);
    List<Shape> shapes = new ArrayList<>(List.of(label));
    shapes.addAll(bars.shapes());
    return new Drawing(Math.max(bars.height(), label.height() + 6), shapes);
  }

  private List<Cluster> clusters(List<Span> spans) {
    List<Cluster> clusters = new ArrayList<>();
    Map<String, Cluster> latest = new HashMap<>();
    for (Span span : spans.stream().sorted(Comparator.comparing(Span::start)).toList()) {
      Cluster cluster = latest.get(span.label());
      if (cluster == null || !joins(cluster, span)) {
        cluster = new Cluster(new ArrayList<>());
        clusters.add(cluster);
        latest.put(span.label(), cluster);
      }
      cluster.spans().add(span);
    }
    return clusters;
  }

  private boolean joins(Cluster cluster, Span span) {
    Span last = cluster.spans().get(cluster.spans().size() - 1);
    return !span.open()
        && !last.open()
        && !span.start().isBefore(last.end())
        && left(span) < left(last) + font.width(cluster.label()) + 4;
  }

  private void bar(Span span, List<Shape> shapes) {
    Look look = span.look();
    int x = left(span);
    if (span.open()) {
      shapes.add(new Box(look, x, 1, NARROWEST_BAR, BAR));
      shapes.add(new Box(look, x, 4, right(span) - x, 1));
    } else if (span.start().equals(span.end())) {
      // A diamond of boxes, so that it has the lane's colour.
      for (int inset = 0; inset < 4; inset++) {
        shapes.add(new Box(look, x - 3 + inset, 4 - inset, BAR - 2 * inset, 1 + 2 * inset));
      }
    } else {
      // The gap keeps back-to-back spans apart.
      shapes.add(new Box(look, x, 1, Math.max(NARROWEST_BAR, right(span) - x - 1), BAR));
    }
    if (span.start().isBefore(axis.start())) {
      shapes.add(new Text(font, axis.left() - EDGE, 0, EDGE - 1, Align.RIGHT, List.of("◀")));
    }
    if (span.end().isAfter(axis.end())) {
      shapes.add(new Text(font, axis.right() + 1, 0, EDGE - 1, Align.LEFT, List.of("▶")));
    }
  }

  private int left(Span span) {
    return axis.x(span.start());
  }

  private int right(Span span) {
    return Math.max(axis.x(span.end()), left(span) + NARROWEST_BAR);
  }
}
