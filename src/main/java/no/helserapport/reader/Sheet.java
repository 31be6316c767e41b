package no.helserapport.reader;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;

/** Rows of text cells: a CSV file, one sheet of a workbook, or the result of a query. */
public interface Sheet {
  /** Where the rows come from, as a message names it. */
  String label();

  /** A measure of the work of reading it, by which the largest is started first. */
  long size();

  /** Whether a row's cells are told apart by position alone, so that one can slip. */
  default boolean isDelimited() {
    return false;
  }

  default DateSystem dates() {
    return DateSystem.USUAL;
  }

  /** Gives every row to the sink, in order. An empty cell is an empty string. */
  void read(Sink sink) throws IOException;

  /** The first rows that have cells, without reading the rest. */
  default List<String[]> top(int count) {
    List<String[]> rows = new ArrayList<>();
    try {
      read(
          (line, cells) -> {
            if (cells.length > 0 && rows.add(cells) && rows.size() == count) {
              throw new CancellationException();
            }
          });
    } catch (CancellationException enough) {
      return rows;
    } catch (IOException e) {
      throw Failure.of(e);
    }
    return rows;
  }

  /** Takes the rows of a sheet. */
  @FunctionalInterface
  interface Sink {
    void row(long line, String[] cells) throws IOException;

    /** A text file's last row, when no line end follows it. */
    default void unendedRow(long line, String[] cells) throws IOException {
      row(line, cells);
    }

    /**
     * Offers a text file's row that quoted text carries over several lines, as those lines would be
     * without quotation marks. If it is not taken so, it comes as an ordinary row.
     */
    default boolean takesAsLines(long line, List<String[]> lines) throws IOException {
      return false;
    }

    /** A doubt about the file, which is read all the same. */
    default void notice(Remark remark) {}
  }
}
