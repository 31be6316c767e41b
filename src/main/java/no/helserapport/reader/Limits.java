package no.helserapport.reader;

import no.helserapport.support.Failure;
import no.helserapport.support.Remark;

/** The sizes past which input is refused. All lie well above real use, and within a small heap. */
public final class Limits {
  public static final int CELL_CHARACTERS = 100_000;
  public static final int ROW_CHARACTERS = 2_000_000;
  public static final int COLUMNS = 1000;
  public static final int ID_CHARACTERS = 200;

  /** How many rows with content may stand above the header. */
  public static final int TITLE_ROWS = 50;

  public static final long WORKBOOK_BYTES = 2L << 30;

  private Limits() {}

  static Failure tooManyColumns(String label, long line) {
    return Failure.usage(
        new Remark("more than " + COLUMNS + " columns", "mer enn " + COLUMNS + " kolonner")
            .about(label, line));
  }

  static Failure tooLongRow(String label, long line) {
    return Failure.usage(
        new Remark(
                "the row is longer than the limit of " + ROW_CHARACTERS + " characters",
                "raden er lengre enn grensen på " + ROW_CHARACTERS + " tegn")
            .about(label, line));
  }
}
