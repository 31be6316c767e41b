package no.helserapport.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row, with a cell for each column.
 *
 * @param depth how far down the unit tree the row lies, for indenting
 * @param marks words that must be printed prominently with the row, such as UTKAST
 */
public record Row(Kind kind, int depth, List<String> marks, List<@Nullable Object> cells) {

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
