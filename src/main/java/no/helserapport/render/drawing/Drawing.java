package no.helserapport.render.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import no.helserapport.render.drawing.Shape.Align;
import no.helserapport.render.drawing.Shape.Box;
import no.helserapport.render.drawing.Shape.Line;
import no.helserapport.render.drawing.Shape.Text;

/** Shapes that belong together, such as a table row or a chart. Later ones are painted on top. */
public record Drawing(int height, List<Shape> shapes) {
  public static final Drawing NOTHING = gap(0);

  /** A drawing cut in two between lines of text. */
  public record Halves(Drawing head, Drawing rest) {}

  public static Drawing gap(int height) {
    return new Drawing(height, List.of());
  }

  public static Drawing paragraph(Look look, int width, String text) {
    return of(Text.wrapped(look.font(), 0, 0, width, Align.LEFT, text));
  }

  /** Text on its look's background. */
  public static Drawing banner(Look look, int width, String text) {
    Text lines = Text.wrapped(look.font(), 3, 3, width - 6, Align.LEFT, text);
    return new Drawing(lines.height() + 6, List.of(lines)).on(look, width);
  }

  public static Drawing rule(Look look, int width) {
    return new Drawing(0, List.of(new Line(look, 0, 0, width, 0)));
  }

  public static Drawing of(Text... texts) {
    return new Drawing(
        Stream.of(texts).mapToInt(text -> text.y() + text.height()).max().orElse(0),
        List.of(texts));
  }

  /** This drawing with the other beneath it. */
  public Drawing then(Drawing other) {
    List<Shape> all = new ArrayList<>(shapes);
    other.shapes.forEach(shape -> all.add(shape.down(height)));
    return new Drawing(height + other.height, all);
  }

  /** This drawing on the look's background. */
  public Drawing on(Look look, int width) {
    List<Shape> all = new ArrayList<>(List.of(new Box(look, 0, 0, width, height)));
    all.addAll(shapes);
    return new Drawing(height, all);
  }

  /** Cuts at the given height. A line of text that would be cut goes whole to the second half. */
  public Halves cut(int at) {
    int resume = firstCutLine(at);
    List<Shape> head = new ArrayList<>();
    List<Shape> rest = new ArrayList<>();
    for (Shape shape : shapes) {
      if (shape instanceof Text text) {
        head.add(text.part(0, linesAbove(text, at)));
        rest.add(text.part(linesAbove(text, at), text.lines().size()).down(-resume));
      } else {
        clip(shape, 0, at).ifPresent(head::add);
        clip(shape, resume, height).ifPresent(part -> rest.add(part.down(-resume)));
      }
    }
    return new Halves(new Drawing(at, head), new Drawing(height - resume, rest));
  }

  private int firstCutLine(int at) {
    int top = at;
    for (Shape shape : shapes) {
      if (shape instanceof Text text && linesAbove(text, at) < text.lines().size()) {
        top = Math.min(top, text.y() + linesAbove(text, at) * text.font().leading());
      }
    }
    return top;
  }

  private static int linesAbove(Text text, int at) {
    return Math.max(0, Math.min(text.lines().size(), (at - text.y()) / text.font().leading()));
  }

  private static Optional<Shape> clip(Shape shape, int top, int bottom) {
    if (shape instanceof Box box) {
      int y = Math.max(box.y(), top);
      int height = Math.min(box.y() + box.height(), bottom) - y;
      return height > 0
          ? Optional.of(new Box(box.look(), box.x(), y, box.width(), height))
          : Optional.empty();
    }
    Line line = (Line) shape;
    if (Math.max(line.y1(), line.y2()) < top || Math.min(line.y1(), line.y2()) > bottom) {
      return Optional.empty();
    }
    IntUnaryOperator within = y -> Math.max(top, Math.min(bottom, y));
    return Optional.of(
        new Line(
            line.look(),
            line.x1(),
            within.applyAsInt(line.y1()),
            line.x2(),
            within.applyAsInt(line.y2())));
  }
}
