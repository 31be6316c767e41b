package no.helserapport.reader;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;
import org.jspecify.annotations.Nullable;

/** Reads a sheet as one of the extract's tables: finds the header, then types every row. */
public final class TableReader {
  /**
   * What a site's cells mean.
   *
   * @param codes the official and local codes of each list
   * @param prefix what to put before every id and reference
   * @param hasDecimalIds whether a table already has ids such as 101.0, which must then stay so
   */
  public record Vocabulary(
      Map<String, List<String>> codes, String prefix, Predicate<String> hasDecimalIds) {
    public Vocabulary(Map<String, List<String>> codes, String prefix) {
      this(codes, prefix, table -> false);
    }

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
  private @Nullable DelimitedRows delimited;
  private boolean afterEcho;
  private long sumRows;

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
            reading.take(line, cells, true);
          }

          @Override
          public void unendedRow(long line, String[] cells) throws IOException {
            reading.take(line, cells, false);
          }

          @Override
          public boolean takesAsLines(long line, List<String[]> lines) throws IOException {
            return reading.delimited != null && reading.delimited.takeIfSwallowing(line, lines);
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

  private void take(long line, String[] cells, boolean ended) throws IOException {
    int used = CellCleaner.used(cells);
    afterEcho = used > 0 && ToolOutput.isEcho(cells, afterEcho);
    if (used == 0 || afterEcho) {
      return;
    }
    boolean whole = header != null && cells.length >= header.namedWidth();
    if (ToolOutput.isError(cells, used, whole)) {
      throw Failure.usage(
          new Remark(
                  "the query tool has written an error here, so the result is incomplete; run the query again",
                  "spørreverktøyet har skrevet en feilmelding her, så resultatet er ufullstendig")
              .about(sheet.label(), line));
    }
    if (header == null) {
      seekHeader(line, cells);
    } else if (header.isRepeatedBy(cells) || ToolOutput.isDecoration(cells, used, whole)) {
      return;
    } else if (delimited == null) {
      readRow(line, cells, null, false);
    } else if (ended) {
      delimited.take(line, cells);
    } else {
      delimited.takeUnended(line, cells);
    }
  }

  private void readRow(long line, String[] cells, @Nullable Cause shape, boolean fragment)
      throws IOException {
    RowReader row = Objects.requireNonNull(reader);
    Rejection rejection = row.read(line, cells);
    if (!fragment && row.isSumRow(rejection != null)) {
      if (sumRows++ == 0) {
        rows.notice(
            new Remark("a sum row is passed over", "en sumrad er hoppet over")
                .about(sheet.label(), line));
      }
      return;
    }
    // A lone word may be a piece of a name.
    boolean lone = cells.length == 1 && (shape != null || rejection != null) && row.idCouldBeText();
    if (fragment || (lone && sheet.isDelimited())) {
      row.forgetId();
    }
    rejection = shape == null ? rejection : row.misshapen(cells, shape);
    if (rejection == null && row.isDeletion()) {
      rows.deletion(line, row.values());
    } else {
      rows.row(line, row.values(), rejection);
    }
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
    reader = new RowReader(table, found, vocabulary, sheet.dates());
    if (sheet.isDelimited()) {
      RowReader trial = new RowReader(table, found, vocabulary, sheet.dates());
      delimited = new DelimitedRows(sheet, found, trial, this::readRow);
    }
    rows.columns(found.delivered());
  }

  private void finish() throws IOException {
    if (reader == null) {
      throw noHeader();
    }
    if (delimited != null) {
      delimited.flush();
    }
    long shortRows = delimited == null ? 0 : delimited.shortRows();
    if (sumRows > 1) {
      rows.notice(
          new Remark(
                  sumRows + " sum rows in all are passed over",
                  sumRows + " sumrader i alt er hoppet over")
              .about(sheet.label()));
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
      column.doubts().notes(sheet.label(), column.field().name()).forEach(rows::notice);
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
