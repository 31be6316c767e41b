package no.helserapport.document;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One row, with a cell for each column.
 *
 * @param depth how far down the unit tree the row lies, for indenting
 * @param marks words that must be printed prominently with the row, such as UTKAST
 * @param origin null for a row without figures
 */
public record Row(
    Kind kind,
    int depth,
    List<String> marks,
    List<@Nullable Object> cells,
    @Nullable Origin origin) {

  /**
   * How to ask for the records behind a row's figures.
   *
   * @param row the row's key; null for the total
   * @param columns the keys of the columns that can be opened
   */
  public record Origin(@Nullable String row, Set<String> columns) {}

  public Row(Kind kind, int depth, List<String> marks, List<@Nullable Object> cells) {
    this(kind, depth, marks, cells, null);
  }

  /** Sum rows are printed in bold; their text cells already say "Sum". */
  public enum Kind {
    DATA,
    SUBTOTAL,
    TOTAL
  }

  public static Row of(List<@Nullable Object> cells) {
    return new Row(Kind.DATA, 0, List.of(), cells);
  }
}
