package no.helserapport.reader;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import no.helserapport.extract.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * Judges the shape of a text file's rows, whose cells are told apart by position alone. A row is
 * passed on only when the next has shown that it was not broken off.
 */
final class DelimitedRows {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** Takes each row, with what is wrong with its shape. */
  @FunctionalInterface
  interface Judged {
    /** With {@code fragment}, the line is the rest of a row, so its first cell is no id. */
    void row(long line, String[] cells, @Nullable Cause fault, boolean fragment) throws IOException;
  }

  private final Sheet sheet;
  private final Header header;
  private final RowReader trial;
  private final Judged next;
  private final int width;

  private String @Nullable [] held;
  private long heldLine;

  /** The cells so far of the row that the last line was, or went on with; 0 if it is closed. */
  private int joined;

  private @Nullable Boolean writesEmptyEnds;
  private long shortRows;

  /** {@code trial} is for looking at rows without their being counted. */
  DelimitedRows(Sheet sheet, Header header, RowReader trial, Judged next) {
    this.sheet = sheet;
    this.header = header;
    this.trial = trial;
    this.next = next;
    width = header.namedWidth();
  }

  /** How many rows were let through with fewer cells than the header. */
  long shortRows() {
    return shortRows;
  }

  void take(long line, String[] cells) throws IOException {
    if (goesOn(cells)) {
      release(joined < width ? Cause.TOO_FEW_CELLS : Cause.BROKEN_ROW);
      joined += cells.length - 1;
      next.row(line, cells, cells.length < width ? Cause.TOO_FEW_CELLS : Cause.BROKEN_ROW, true);
      return;
    }
    flush();
    held = cells;
    heldLine = line;
    joined = cells.length;
    if (CellCleaner.used(cells) < cells.length) {
      writesEmptyEnds = true;
    }
  }

  /** The last line, without a line end. If no row before it was short, it was cut off. */
  void takeUnended(long line, String[] cells) throws IOException {
    take(line, cells);
    if (shortRows == 0) {
      writesEmptyEnds = true;
    }
  }

  /**
   * A row whose quoted text runs over several lines. If any of those is a row in its own right, the
   * marks were only part of some texts, and every line is rejected by itself.
   */
  boolean takeIfSwallowing(long line, List<String[]> lines) throws IOException {
    if (lines.stream().skip(1).noneMatch(other -> looksLikeRow(other, lines.get(0)))) {
      return false;
    }
    flush();
    joined = 0;
    for (int i = 0; i < lines.size(); i++) {
      String[] cells = lines.get(i);
      if (CellCleaner.used(cells) > 0) {
        next.row(line + i, cells, Cause.STRAY_QUOTE, i > 0 && !looksLikeRow(cells, lines.get(0)));
      }
    }
    return true;
  }

  void flush() throws IOException {
    if (held != null) {
      release(fault(held));
    }
  }

  private void release(@Nullable Cause fault) throws IOException {
    String[] cells = held;
    held = null;
    if (cells != null) {
      next.row(heldLine, cells, fault, false);
    }
  }

  /** Whether a line is the rest of the row above, after a line break in unquoted text. */
  private boolean goesOn(String[] cells) {
    if (joined == 0 || RowReader.isSumLabel(cells[0])) {
      return false;
    }
    int together = joined + cells.length - 1;
    if (together > header.width() || !holdsText(joined - 1)) {
      return isLooseProse(cells);
    }
    String[] above = held;
    if (above == null) {
      return !isRow(cells);
    }
    boolean fits = together >= width;
    if (isRow(cells)) {
      return fits && joined < width && !isRow(above);
    }
    boolean nothingToBreak = joined >= width && CellCleaner.used(above) < joined;
    return !nothingToBreak && ((fits && joined < width) || !hasIdLike(cells, above));
  }

  /** Where the text holds separators too, the cells do not add up, and only the words can tell. */
  private boolean isLooseProse(String[] cells) {
    boolean words = cells[0].strip().indexOf(' ') > 0;
    if (header.idPosition() != 0 || cells[0].isEmpty() || (cells.length >= width && !words)) {
      return false;
    }
    String[] above = held;
    boolean open = above == null || joined < width || holdsText(CellCleaner.used(above) - 1);
    boolean closedByEmptyCell =
        above != null && joined >= width && CellCleaner.used(above) < joined;
    return open
        && !closedByEmptyCell
        && !isRow(cells)
        && trial.idCouldBeText()
        && (words || !trial.hasDate())
        && (above == null || !hasIdLike(cells, above));
  }

  private boolean holdsText(int position) {
    return header.field(position).map(field -> field.type() == ValueType.TEXT).orElse(true);
  }

  /** A patient needs nothing but an id, so the rest of a broken row could pass for one. */
  private boolean isRow(String[] cells) {
    if (trial.read(0, cells) != null) {
      return false;
    }
    if (cells.length >= width) {
      return CellCleaner.used(cells) <= width;
    }
    boolean fits = joined + cells.length - 1 == width;
    String idAbove = held == null ? "" : idPattern(held);
    if (!trial.idCouldBeText()) {
      boolean strayNumber = idPattern(cells).equals("9") && held != null && !idAbove.equals("9");
      return !(fits && strayNumber && trial.needsOnlyId());
    }
    return trial.needsOnlyId()
        ? !fits && !idAbove.contains("9")
        : trial.isDeletion() || !Boolean.TRUE.equals(writesEmptyEnds);
  }

  /**
   * Prose may have many separators, but no id of the row's own sort with a row's cells after it.
   */
  private boolean looksLikeRow(String[] cells, String[] first) {
    boolean readable = trial.read(0, cells) == null;
    boolean typed = trial.hasDate() || (readable && trial.refersToOthers());
    if (hasIdLike(cells, first)) {
      return typed || cells.length >= Math.min(width, Math.max(2, first.length));
    }
    boolean sameSort =
        trial.hasPlainId() && idPattern(cells).contains("9") == idPattern(first).contains("9");
    boolean bothWhole = cells.length == width && first.length == width;
    return sameSort && readable && (trial.hasDate() || (bothWhole && !trial.refersToOthers()));
  }

  /** Whether two rows' ids are of one pattern, such as V7 and V12. */
  private boolean hasIdLike(String[] cells, String[] other) {
    String pattern = idPattern(cells);
    return !pattern.isEmpty() && pattern.equals(idPattern(other));
  }

  private String idPattern(String[] cells) {
    int position = header.idPosition();
    String id = position < cells.length ? CellCleaner.trim(cells[position]) : "";
    return id.matches("[-{}\\p{XDigit}]{32,38}") ? "guid" : DIGITS.matcher(id).replaceAll("9");
  }

  private @Nullable Cause fault(String[] cells) throws IOException {
    if (cells.length == width) {
      return null;
    }
    if (cells.length > width) {
      return CellCleaner.used(cells) > width ? Cause.TOO_MANY_CELLS : null;
    }
    if (trial.read(0, cells) == null && trial.isDeletion()) {
      return null;
    }
    boolean prose = cells.length == 1 && CellCleaner.trim(cells[0]).contains(" ");
    if (prose || writesEmptyEnds()) {
      return Cause.TOO_FEW_CELLS;
    }
    shortRows++;
    return null;
  }

  /**
   * Some programs leave out a row's last, empty cells; in a file that has them anywhere, a short
   * row is damaged. The rest of the file is searched once, at the first short row.
   */
  private boolean writesEmptyEnds() throws IOException {
    if (writesEmptyEnds == null) {
      try {
        sheet.read(
            (line, cells) -> {
              int used = CellCleaner.used(cells);
              if (line > heldLine && used > 0 && used < cells.length) {
                throw new CancellationException();
              }
            });
        writesEmptyEnds = false;
      } catch (CancellationException found) {
        writesEmptyEnds = true;
      }
    }
    return writesEmptyEnds;
  }
}
