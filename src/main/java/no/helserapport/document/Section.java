package no.helserapport.document;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One table of a report: a sheet in a workbook, a chapter in a PDF.
 *
 * @param definition how its figures are counted; empty when the heading's definition says it all
 * @param emptyText what to say in place of a table without rows
 * @param appendix whether it only explains the others, and is left out of CSV
 * @param legend the codes used, with their texts; complete once the rows have been read
 */
public record Section(
    String id,
    String title,
    String definition,
    String emptyText,
    Layout layout,
    boolean appendix,
    List<Column> columns,
    Rows rows,
    @Nullable Row totals,
    @Nullable Chart chart,
    Supplier<List<LegendEntry>> legend) {

  /** How print and screen draw the rows. Data formats always give a table. */
  public enum Layout {
    TABLE,
    /** A table that is printed with each value of the column {@code pasient_id} on a new page. */
    PAGES,
    /** Each row as a block of labels and values, for records with many columns. */
    CARDS,
    /**
     * A drawing for each value of the heading column, from the columns {@code spor} (the lane),
     * {@code merke} (the bar's label), {@code fra_tid} and {@code til_tid} (empty for a moment).
     */
    TIMELINE,
    /** A table that print and screen put first, wherever it stands among the parts. */
    AGENDA,
    /**
     * A table of key figures with their months. A workbook has it first, with its definition above
     * it.
     */
    SUMMARY,
    /** A table that is left out of print. */
    DATA
  }

  /** A code and its meaning, under the label of the column that uses it. */
  public record LegendEntry(String column, String code, String text) {}

  public Section withDefinition(String text) {
    return new Section(
        id, title, text, emptyText, layout, appendix, columns, rows, totals, chart, legend);
  }

  public Section withEmptyText(String text) {
    return new Section(
        id, title, definition, text, layout, appendix, columns, rows, totals, chart, legend);
  }

  public Section withRows(Rows other) {
    return new Section(
        id, title, definition, emptyText, layout, appendix, columns, other, totals, chart, legend);
  }

  /** The position of a column, or -1. */
  public int indexOf(String key) {
    return IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).key().equals(key))
        .findFirst()
        .orElse(-1);
  }

  /** One cell of a row, by its column's key; null too when there is no such column. */
  public @Nullable Object cell(Row row, String key) {
    int index = indexOf(key);
    return index < 0 ? null : row.cells().get(index);
  }

  /** The positions of the columns that are displayed so. */
  public List<Integer> positions(Column.Display display) {
    return IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).display() == display)
        .boxed()
        .toList();
  }

  /** One cell of a row, as a reader sees it. */
  public String text(Row row, int position) {
    return CellText.of(row.cells().get(position), columns.get(position));
  }

  /** The subheading that a row belongs under; empty when there is none. */
  public String headingOf(Row row) {
    return positions(Column.Display.HEADING).stream()
        .map(i -> text(row, i))
        .filter(text -> !text.isBlank())
        .collect(Collectors.joining("  ·  "));
  }
}
