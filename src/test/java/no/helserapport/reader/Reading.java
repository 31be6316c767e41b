package no.helserapport.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import no.helserapport.extract.Extract;
import no.helserapport.extract.Field;
import no.helserapport.support.Remark;
import no.helserapport.support.Scratch;

/** What the reader makes of one sheet, with no database. */
final class Reading implements TableReader.Rows {
  static final Map<String, List<String>> CODES =
      Map.of(
          "9275", List.of("T11", "T21"),
          "9254", List.of("SSELV", "SANDR"),
          "9300", List.of("LP3.1b"),
          "8451", List.of("010", "360"),
          "3101", List.of("1", "2", "07", "007", "09"),
          "9202", List.of("51", "84"));

  final List<Map<String, Object>> rows = new ArrayList<>();
  final List<String> rejections = new ArrayList<>();
  final List<Rejection> details = new ArrayList<>();
  final List<String> notices = new ArrayList<>();
  private List<Field> columns = List.of();

  static Reading of(String table, Sheet sheet) throws IOException {
    Reading reading = new Reading();
    TableReader.read(Extract.table(table), sheet, new TableReader.Vocabulary(CODES, ""), reading);
    return reading;
  }

  static Reading of(String table, Path file) throws IOException {
    if (!file.toString().endsWith(".xlsx")) {
      return of(
          table,
          new CsvSheet(file, Extract.table(table).allFields().stream().map(Field::name).toList()));
    }
    try (Scratch scratch = Scratch.open(Path.of("target", "test-scratch"));
        Workbook workbook = Workbook.open(file, scratch)) {
      return of(table, workbook.sheets().values().iterator().next());
    }
  }

  static Reading of(String table, byte[] bytes, String ending) throws IOException {
    Path file = Files.createTempFile(Path.of("target"), "sheet", ending);
    try {
      return of(table, Files.write(file, bytes));
    } finally {
      Files.delete(file);
    }
  }

  static Reading csv(String table, String text) throws IOException {
    return of(table, text.getBytes(UTF_8), ".csv");
  }

  /**
   * One cell of a column such as {@code vedtak.vedtatt_tid}: its value, or the cause of refusal.
   */
  static Object cell(String column, String text) {
    String[] names = column.split("\\.", -1);
    Field field =
        Extract.table(names[0]).allFields().stream()
            .filter(one -> one.name().equals(names[1]))
            .findFirst()
            .orElseThrow();
    try {
      return new CellReader(
              field,
              new TableReader.Vocabulary(CODES, "").codesOf(field),
              DateSystem.USUAL,
              () -> false)
          .read(text);
    } catch (Unreadable unreadable) {
      return unreadable.why();
    }
  }

  @Override
  public void columns(List<Field> delivered) {
    columns = delivered;
  }

  @Override
  public void row(long line, Object[] values, Rejection rejection) {
    if (rejection != null) {
      rejections.add(line + " " + values[0] + " " + rejection.column() + " " + rejection.cause());
      details.add(rejection);
      return;
    }
    Map<String, Object> row = new TreeMap<>();
    for (int i = 0; i < values.length; i++) {
      if (values[i] != null && !values[i].equals(false)) {
        row.put(columns.get(i).name(), values[i]);
      }
    }
    rows.add(row);
  }

  @Override
  public void deletion(long line, Object[] values) {
    row(line, values, null);
  }

  @Override
  public void notice(Remark remark) {
    notices.add(remark.english());
  }
}
