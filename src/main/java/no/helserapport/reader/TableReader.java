package no.helserapport.reader;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;
import org.jspecify.annotations.Nullable;

/** Reads a sheet as one of the extract's tables: finds the header, then types every row. */
public final class TableReader {
  /** What a database's own query tool writes beneath the header and after the last row. */
  private static final Pattern DECORATION =
      Pattern.compile("[- ]+|\\(\\d+ (rows?|rader?)( \\p{L}+)?\\)");

  /**
   * What a site's cells mean.
   *
   * @param codes the official and local codes of each list
   * @param prefix what to put before every id and reference
   */
  public record Vocabulary(Map<String, List<String>> codes, String prefix) {
    List<String> codesOf(Field field) {
      return field.codeLists().stream()
          .flatMap(list -> codes.getOrDefault(list, List.of()).stream())
          .toList();
    }
  }

  /** Takes what is read. The array of values is in the order of the columns, and is reused. */
  public interface Rows {
    /** Called once, before any row; {@code id} is the first. */
    void columns(List<Field> delivered) throws IOException;

    /** A row; one that is rejected has the values that could be read. */
    void row(long line, @Nullable Object[] values, @Nullable Rejection rejection)
        throws IOException;

    void deletion(long line, @Nullable Object[] values) throws IOException;

    /** Something that the user should know, though nothing was rejected for it. */
    void notice(Remark remark);
  }

  private final ExtractTable table;
  private final Sheet sheet;
  private final Vocabulary vocabulary;
  private final Rows rows;
  private @Nullable Header header;
  private @Nullable RowReader reader;
  private int titleRows;
  private boolean refusesShortRows;
  private long shortRows;
  private int cellsBefore;

  private TableReader(ExtractTable table, Sheet sheet, Vocabulary vocabulary, Rows rows) {
    this.table = table;
    this.sheet = sheet;
    this.vocabulary = vocabulary;
    this.rows = rows;
  }

  /** Reads the whole sheet, or throws a {@link Failure} if it cannot be read as this table. */
  public static void read(ExtractTable table, Sheet sheet, Vocabulary vocabulary, Rows rows)
      throws IOException {
    TableReader reading = new TableReader(table, sheet, vocabulary, rows);
    sheet.read(
        new Sheet.Sink() {
          @Override
          public void row(long line, String[] cells) throws IOException {
            reading.take(line, cells);
          }

          @Override
          public void unendedRow(long line, String[] cells) throws IOException {
            // If no row before it was short, a short one here is a file that was cut off.
            reading.refusesShortRows |= reading.shortRows == 0;
            reading.take(line, cells);
          }

          @Override
          public void notice(Remark remark) {
            rows.notice(remark);
          }
        });
    reading.finish();
  }

  /** Whether the sheet has a header with every required column of the table. */
  public static boolean hasHeader(ExtractTable table, Sheet sheet) {
    List<String[]> top = sheet.top(Limits.TITLE_ROWS + 1);
    return top.stream()
        .flatMap(cells -> Header.of(table, cells, sheet.label()).stream())
        .anyMatch(found -> found.lacking().isEmpty());
  }

  private void take(long line, String[] cells) throws IOException {
    int used = cells.length;
    while (used > 0 && CellReader.trim(cells[used - 1]).isEmpty()) {
      used--;
    }
    if (used == 0) {
      return;
    }
    if (header == null || reader == null) {
      seekHeader(line, cells);
    } else if (!header.isRepeatedBy(cells) && !isDecoration(cells, used)) {
      readRow(header, reader, line, cells, used);
      cellsBefore = cells.length;
    }
  }

  private void readRow(Header columns, RowReader row, long line, String[] cells, int used)
      throws IOException {
    Rejection rejection = row.read(cells);
    if (row.isSumRow(rejection != null)) {
      rows.notice(
          new Remark("a sum row is passed over", "en sumrad er hoppet over")
              .about(sheet.label(), line));
      return;
    }
    if (sheet.isDelimited()) {
      Cause shape = shape(columns, cells.length, used, row.isDeletion());
      if (mayBeRestOfRowAbove(columns, cells.length) && row.idCouldBeText()) {
        // A patient needs nothing but an id, so the rest of a broken row would pass for one.
        boolean fits = cellsBefore + cells.length - 1 == columns.namedWidth();
        if (shape == null && fits && table.name().equals("pasient") && !row.isDeletion()) {
          shape = Cause.TOO_FEW_CELLS;
        }
        if (shape != null || rejection != null) {
          row.forgetId();
        }
      }
      rejection = shape == null ? rejection : row.misshapen(cells, shape);
    }
    if (rejection == null && row.isDeletion()) {
      rows.deletion(line, row.values());
    } else {
      rows.row(line, row.values(), rejection);
    }
  }

  /**
   * A line break in unquoted text leaves a short row, or a lone cell if it is in the last column.
   */
  private boolean mayBeRestOfRowAbove(Header columns, int length) {
    return length != columns.namedWidth() && (cellsBefore < columns.namedWidth() || length == 1);
  }

  private static boolean isDecoration(String[] cells, int used) {
    return (cells[0].startsWith("--") || (used == 1 && cells[0].startsWith("(")))
        && DECORATION.matcher(String.join("", cells)).matches();
  }

  /**
   * Some programs leave out a row's last, empty cells; in a file that keeps them, a short row is
   * damaged.
   */
  private @Nullable Cause shape(Header columns, int length, int used, boolean deletion) {
    if (used > columns.namedWidth()) {
      return Cause.TOO_MANY_CELLS;
    }
    refusesShortRows |= used < length;
    if (length >= columns.namedWidth() || deletion) {
      return null;
    }
    shortRows += refusesShortRows ? 0 : 1;
    return refusesShortRows ? Cause.TOO_FEW_CELLS : null;
  }

  private void seekHeader(long line, String[] cells) throws IOException {
    Header found = Header.of(table, cells, sheet.label()).orElse(null);
    if (found == null) {
      if (++titleRows > Limits.TITLE_ROWS) {
        throw noHeader();
      }
      return;
    }
    List<String> lacking = found.lacking().stream().map(Field::name).toList();
    // A deletion needs only id and status.
    boolean mayDelete =
        table.revisioned()
            && found.delivered().stream().anyMatch(field -> field.name().equals("status"));
    if (lacking.contains("id") || (!lacking.isEmpty() && !mayDelete)) {
      throw lacks(String.join(", ", lacking), found.unknown(), line);
    }
    for (Remark unknown : found.unknown()) {
      rows.notice(
          new Remark(
                  unknown.english() + ". It is not imported",
                  unknown.bokmal() + ". Den er ikke lest inn")
              .about(sheet.label()));
    }
    header = found;
    cellsBefore = found.namedWidth();
    reader = new RowReader(table, found, vocabulary);
    rows.columns(found.delivered());
  }

  private void finish() {
    if (reader == null) {
      throw noHeader();
    }
    if (shortRows > 0) {
      rows.notice(
          new Remark(
                  shortRows
                      + " row(s) have fewer cells than the header; the last columns are read as empty",
                  shortRows
                      + " rad(er) har færre celler enn overskriften; de siste kolonnene er lest som tomme")
              .about(sheet.label()));
    }
    for (CellReader column : reader.columns()) {
      if (column.withoutClock() > 0) {
        Object[] facts = {sheet.label(), column.field().name(), column.withoutClock()};
        rows.notice(
            new Remark(
                "%s, column %s: %d value(s) have no time of day, and are read as 00:00"
                    .formatted(facts),
                "%s, kolonne %s: %d verdi(er) mangler klokkeslett, og er lest som 00:00"
                    .formatted(facts)));
      }
    }
  }

  private Failure lacks(String columns, List<Remark> unknown, long line) {
    StringBuilder english = new StringBuilder("the header lacks the required column " + columns);
    StringBuilder bokmal =
        new StringBuilder("overskriften mangler den påkrevde kolonnen " + columns);
    for (Remark column : unknown.stream().limit(3).toList()) {
      english.append(" (").append(column.english()).append(')');
      bokmal.append(" (").append(column.bokmal()).append(')');
    }
    return Failure.usage(
        new Remark(english.toString(), bokmal.toString()).about(sheet.label(), line));
  }

  private Failure noHeader() {
    String required =
        table.fields().stream()
            .filter(Field::required)
            .map(Field::name)
            .collect(Collectors.joining(", ", table.name() + ": ", ""));
    return Failure.usage(
        new Remark(
            "%s %s; a row must name the columns of %s"
                .formatted(sheet.label(), titleRows == 0 ? "is empty" : "has no header", required),
            "%s %s; en rad må navngi kolonnene i %s"
                .formatted(
                    sheet.label(), titleRows == 0 ? "er tom" : "mangler overskrift", required)));
  }
}
