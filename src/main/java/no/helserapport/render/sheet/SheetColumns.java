package no.helserapport.render.sheet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.document.Column;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.jspecify.annotations.Nullable;

/** Where a section's columns stand on a sheet, and how wide they need to be, in characters. */
final class SheetColumns {
  static final Column MARKS =
      new Column("merket", "Merket", "", Column.Type.TEXT, Column.Display.NORMAL);

  /** A row can be no higher than 409 points. */
  private static final int MOST_LINES = 27;

  private static final int WIDEST = 46;
  private static final int WIDEST_PROSE = 90;
  private static final int HEADER_MARGIN = 3;

  private final List<Column> columns;
  private final int offset;
  private final int marks;
  private final int indented;
  private final int[] widths;

  /**
   * Marks go first, where they are seen. A list that has none so far, but goes on, gets a last
   * column for any that may come.
   */
  SheetColumns(Section section, List<Row> first, boolean more) {
    columns = new ArrayList<>(section.columns());
    offset = first.stream().anyMatch(row -> !row.marks().isEmpty()) ? 1 : 0;
    marks = offset == 1 ? 0 : more ? columns.size() : -1;
    if (marks >= 0) {
      columns.add(marks, MARKS);
    }
    indented = offset + section.positions(Column.Display.NORMAL).stream().findFirst().orElse(0);
    widths = columns.stream().mapToInt(SheetColumns::labelWidth).toArray();
    first.forEach(this::measure);
    Optional.ofNullable(section.totals()).ifPresent(this::measure);
  }

  List<Column> all() {
    return columns;
  }

  int width(int position) {
    return widths[position];
  }

  /** The last of the columns that name a row, which stay in view when the sheet is scrolled. */
  int frozen() {
    boolean scrolls = totalWidth() > 160;
    return scrolls && Arrays.stream(widths, 0, indented + 1).sum() <= 70 ? indented + 1 : 0;
  }

  int indent(Row row, int position) {
    return position == indented ? row.depth() : 0;
  }

  @Nullable Object cell(Row row, int position) {
    return position == marks ? String.join(", ", row.marks()) : row.cells().get(position - offset);
  }

  /** Widens the columns for a row, and gives about how many characters it takes in the file. */
  long measure(Row row) {
    long characters = 0;
    for (int c = 0; c < widths.length; c++) {
      Object cell = cell(row, c);
      int length = length(cell);
      characters += 60L + length;
      int widest = length > 4 * WIDEST ? WIDEST_PROSE : WIDEST;
      widths[c] =
          Math.max(widths[c], Math.min(widest, length + length / 8 + 2 + 2 * indent(row, c)));
    }
    return characters;
  }

  /** How many lines a text takes in so many characters' width. */
  static int lines(String text, int width) {
    if (text.length() <= width && text.indexOf('\n') < 0) {
      return 1;
    }
    return text.lines()
        .limit(MOST_LINES)
        .map(
            line ->
                WordUtils.wrap(
                    StringUtils.left(line, MOST_LINES * width), Math.max(1, width), "\n", true))
        .mapToInt(wrapped -> Math.max(1, (int) wrapped.lines().count()))
        .sum();
  }

  /** Gives a row room for wrapped text, which LibreOffice would otherwise print over the next. */
  static void fitHeight(SXSSFRow row, int lines) {
    if (lines > 1) {
      row.setHeightInPoints(15f * Math.min(lines, MOST_LINES) + 2);
    }
  }

  int lines(Row row) {
    int lines = 1;
    for (int c = 0; c < widths.length; c++) {
      if (cell(row, c) instanceof String text) {
        lines = Math.max(lines, lines(text, widths[c] - 2 - 2 * indent(row, c)));
      }
    }
    return lines;
  }

  int totalWidth() {
    return IntStream.of(widths).sum();
  }

  /** A very wide table is printed on several pages across, rather than too small to read. */
  int pagesAcross() {
    return totalWidth() / 240 + 1;
  }

  int headerLines() {
    return IntStream.range(0, widths.length)
        .map(c -> lines(columns.get(c).fullLabel(), widths[c] - HEADER_MARGIN))
        .max()
        .orElse(1);
  }

  private static int labelWidth(Column column) {
    String label = column.fullLabel();
    int word = Stream.of(label.split(" ")).mapToInt(String::length).max().orElse(0);
    return Math.min(WIDEST, Math.max(word, label.length() * 3 / 5) + HEADER_MARGIN);
  }

  private static int length(@Nullable Object cell) {
    if (cell instanceof Number number) {
      int digits = Long.toString(number.longValue()).length();
      return 1 + digits + digits / 3 + (cell instanceof BigDecimal ? 4 : 0);
    }
    if (cell instanceof OffsetDateTime) {
      return "31.12.2026 23:30".length();
    }
    return cell instanceof LocalDate
        ? "31.12.2026".length()
        : cell == null ? 0 : cell.toString().length();
  }
}
