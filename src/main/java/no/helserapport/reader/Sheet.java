package no.helserapport.reader;

import java.io.IOException;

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

  /** Gives every row to the sink, in order. An empty cell is an empty string. */
  void read(Sink sink) throws IOException;

  /** Takes the rows of a sheet. */
  @FunctionalInterface
  interface Sink {
    void row(long line, String[] cells) throws IOException;
  }
}
