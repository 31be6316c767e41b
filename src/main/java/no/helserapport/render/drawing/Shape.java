package no.helserapport.render.drawing;

import java.util.List;

/** What everything printed or drawn is made of. Lengths are points, from the top left corner. */
public sealed interface Shape {

  Shape down(int distance);

  /** Where text sits within its width. */
  enum Align {
    LEFT,
    CENTRE,
    RIGHT;

    /** How much of the spare room goes to the left of the text. */
    public int shift(int room) {
      return switch (this) {
        case LEFT -> 0;
        case CENTRE -> room / 2;
        case RIGHT -> room;
      };
    }
  }

  /** A filled rectangle. */
  record Box(Look look, int x, int y, int width, int height) implements Shape {
    @Override
    public Box down(int distance) {
      return new Box(look, x, y + distance, width, height);
    }
  }

  /** A straight line. */
  record Line(Look look, int x1, int y1, int x2, int y2) implements Shape {
    @Override
    public Line down(int distance) {
      return new Line(look, x1, y1 + distance, x2, y2 + distance);
    }
  }

  /** Lines of text, already wrapped to the width. */
  record Text(Font font, int x, int y, int width, Align align, List<String> lines)
      implements Shape {

    public static Text wrapped(Font font, int x, int y, int width, Align align, String text) {
      return new Text(font, x, y, width, align, font.wrap(text, width));
    }

    public int height() {
      return lines.size() * font.leading();
    }

    @Override
    public Text down(int distance) {
      return new Text(font, x, y + distance, width, align, lines);
    }

    /** Some of the lines, each where it was. */
    Text part(int from, int to) {
      return new Text(font, x, y + from * font.leading(), width, align, lines.subList(from, to));
    }
  }
}
