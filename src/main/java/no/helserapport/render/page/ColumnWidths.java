package no.helserapport.render.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import no.helserapport.document.Column;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.render.drawing.Font;
import no.helserapport.render.drawing.Look;

/** Measures every row of a section, and shares a page's width among its columns. */
final class ColumnWidths {
  static final int PADDING = 3;
  static final int INDENT = 8;

  private static final int LONGEST_UNBROKEN = 120;
  private static final int MOST_AIR = 48;

  private final Section section;
  private final List<Integer> shown;
  private final float measuredAt = Look.CELL.font().size();
  private final int[] word;
  private final int[] widest;
  private final long[] sum;
  private final long[] filled;

  ColumnWidths(Section section) {
    this.section = section;
    this.shown = section.positions(Column.Display.NORMAL);
    int count = section.columns().size();
    word = new int[count];
    widest = new int[count];
    sum = new long[count];
    filled = new long[count];
  }

  /** How far a cell is set in from its column's edge: only the first shows depth. */
  int indent(Row row, int column) {
    return column == shown.get(0) ? Math.min(row.depth(), 8) * INDENT : 0;
  }

  void measure(Row row) {
    Font font = row.kind() == Row.Kind.DATA ? Look.CELL.font() : Look.SUM.font();
    for (int i : shown) {
      String text = section.text(row, i);
      if (!text.isEmpty()) {
        int width = font.width(text) + indent(row, i);
        if (width > word[i]) {
          word[i] =
              Math.max(
                  word[i], Math.min(LONGEST_UNBROKEN, font.longestWord(text)) + indent(row, i));
        }
        widest[i] = Math.max(widest[i], width);
        sum[i] += width;
        filled[i]++;
      }
    }
  }

  /** Whether the columns can be read at this size, with whole words and few lines to a cell. */
  boolean fit(List<Integer> columns, float size, int width) {
    return IntStream.of(least(columns, size)).sum() <= width;
  }

  int[] share(List<Integer> columns, float size, int width) {
    int[] widths = least(columns, size);
    int needed = IntStream.of(widths).sum();
    if (needed > width) {
      return IntStream.of(widths).map(least -> least * width / needed).toArray();
    }
    Font header = Look.HEADER.font().sized(size);
    // First two lines for a name or a code's text, then one for times and other short cells.
    grow(
        widths,
        width,
        c -> padded(Math.min(LONGEST_UNBROKEN, widest[columns.get(c)] * 3 / 5), size));
    grow(
        widths,
        width,
        c -> widest[columns.get(c)] <= 80 ? padded(widest[columns.get(c)], size) : 0);
    grow(
        widths,
        width,
        c -> padded(Math.min(widest[columns.get(c)], mean(columns.get(c)) * 5 / 4), size));
    grow(widths, width, c -> padded(widest[columns.get(c)], size));
    grow(
        widths,
        width,
        c -> header.width(section.columns().get(columns.get(c)).label()) + 2 * PADDING);
    int[] tight = widths.clone();
    grow(widths, width, c -> tight[c] + MOST_AIR);
    return widths;
  }

  /** The neighbouring columns that share a band, as positions in {@code columns}. */
  record Band(String label, int from, int to) {}

  List<Band> bands(List<Integer> columns) {
    List<Band> bands = new ArrayList<>();
    int from = 0;
    for (int c = 1; c <= columns.size(); c++) {
      String label = section.columns().get(columns.get(from)).band();
      if (c == columns.size()
          || label.isEmpty()
          || !label.equals(section.columns().get(columns.get(c)).band())) {
        bands.add(new Band(label, from, c));
        from = c;
      }
    }
    return bands;
  }

  private int[] least(List<Integer> columns, float size) {
    Font header = Look.HEADER.font().sized(size);
    int[] least = new int[columns.size()];
    for (int c = 0; c < least.length; c++) {
      int i = columns.get(c);
      int label = unbroken(header, section.columns().get(i).label());
      least[c] =
          Math.max(label, padded(Math.max(word[i], Math.min(LONGEST_UNBROKEN, mean(i) / 3)), size));
    }
    for (Band band : bands(columns)) {
      int lacking =
          unbroken(header, band.label()) - Arrays.stream(least, band.from(), band.to()).sum();
      for (int n = 0; n < lacking; n++) {
        least[band.from() + n % (band.to() - band.from())]++;
      }
    }
    return least;
  }

  private static int unbroken(Font font, String label) {
    return Math.min(LONGEST_UNBROKEN, Math.max(font.longestWord(label), font.width(label) / 4))
        + 2 * PADDING;
  }

  /** Gives each column the same share of what it lacks of its wish. */
  private static void grow(int[] widths, int width, IntUnaryOperator wish) {
    int[] lacking =
        IntStream.range(0, widths.length)
            .map(c -> Math.max(0, Math.min(width, wish.applyAsInt(c)) - widths[c]))
            .toArray();
    int free = width - IntStream.of(widths).sum();
    int wanted = IntStream.of(lacking).sum();
    for (int c = 0; c < widths.length; c++) {
      widths[c] += wanted <= free ? lacking[c] : lacking[c] * free / wanted;
    }
  }

  private int mean(int column) {
    return (int) (sum[column] / Math.max(1, filled[column]));
  }

  private int padded(int measured, float size) {
    return (int) Math.ceil(measured * size / measuredAt) + 1 + 2 * PADDING;
  }
}
