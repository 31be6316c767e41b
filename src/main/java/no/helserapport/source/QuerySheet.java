package no.helserapport.source;

import java.io.IOException;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import no.helserapport.reader.DateSystem;
import no.helserapport.reader.Names;
import no.helserapport.reader.Sheet;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;

/** The result of one query as a sheet: its column names, then its rows, read through a cursor. */
final class QuerySheet implements Sheet {
  private static final int FETCH_SIZE = 2000;
  private static final Set<Integer> BINARY = Set.of(Types.BINARY, Types.VARBINARY);

  @FunctionalInterface
  private interface Reading {
    void take(ResultSet rows) throws SQLException, IOException;
  }

  /** Gives one column's value as text that the cell readers know; null for SQL's null. */
  @FunctionalInterface
  private interface Getter {
    @Nullable Object get(ResultSet row, int column) throws SQLException;
  }

  private final Connection connection;
  private final String label;
  private final SourceFile.Query query;
  private final @Nullable Watermark watermark;
  private final @Nullable Object since;
  private final SourceErrors errors;

  QuerySheet(
      Connection connection,
      String label,
      SourceFile.Query query,
      @Nullable Watermark watermark,
      @Nullable Object since,
      SourceErrors errors) {
    this.errors = errors;
    this.connection = connection;
    this.label = label;
    this.query = query;
    this.watermark = watermark;
    this.since = since;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public long size() {
    return 0;
  }

  @Override
  public DateSystem dates() {
    return new DateSystem(query.zone(), false);
  }

  /** One snapshot means one connection, and most drivers have one open cursor on it at a time. */
  @Override
  public void read(Sheet.Sink sink) throws IOException {
    synchronized (connection) {
      try {
        if (watermark != null && since != null) {
          run(from(watermark), since, rows -> copy(rows, sink));
          return;
        }
        run(query.sql(), null, rows -> copy(rows, sink));
      } catch (SQLException e) {
        throw errors.ofQuery(label, e);
      }
      if (watermark != null) {
        rehearse(watermark);
      }
    }
  }

  /** Tries the query that the next import will run, so that a fault in it shows today. */
  private void rehearse(Watermark mark) throws IOException {
    try {
      String next = from(mark) + " and 1 = 0";
      Object start = mark.nextStart().orElse(null);
      if (start != null) {
        run(next, start, rows -> {});
      }
    } catch (SQLException e) {
      throw errors.ofQuery(label + ", as a subquery limited by the watermark " + mark.column(), e);
    }
  }

  /** The column is quoted as the database itself names it. */
  private String from(Watermark mark) throws SQLException, IOException {
    String all = "select * from (" + query.sql() + "\n) q where ";
    String quote = connection.getMetaData().getIdentifierQuoteString().strip();
    List<String> names = new ArrayList<>();
    run(
        all + "1 = 0",
        null,
        rows ->
            names.add(rows.getMetaData().getColumnLabel(positionOf(mark, rows.getMetaData()) + 1)));
    return all + "(%s >= ? or %1$s is null)".formatted(quote + names.get(0) + quote);
  }

  private int positionOf(Watermark mark, ResultSetMetaData columns) throws SQLException {
    for (int i = 0; i < columns.getColumnCount(); i++) {
      if (mark.column().equalsIgnoreCase(columns.getColumnLabel(i + 1))) {
        return i;
      }
    }
    throw Failure.usage(
        label + ": the result has no column " + mark.column() + " to take the watermark from");
  }

  private void run(String sql, @Nullable Object parameter, Reading reading)
      throws SQLException, IOException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      if (parameter != null) {
        statement.setObject(1, parameter);
      }
      statement.setFetchSize(FETCH_SIZE);
      try (ResultSet rows = statement.executeQuery()) {
        reading.take(rows);
      }
    }
  }

  private void copy(ResultSet rows, Sheet.Sink sink) throws SQLException, IOException {
    ResultSetMetaData columns = rows.getMetaData();
    String[] names = new String[columns.getColumnCount()];
    Getter[] getters = new Getter[names.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = columns.getColumnLabel(i + 1);
      getters[i] = getter(columns.getColumnType(i + 1), columns.getColumnTypeName(i + 1));
    }
    int marked = watermark == null ? -1 : positionOf(watermark, columns);
    boolean binary = marked >= 0 && BINARY.contains(columns.getColumnType(marked + 1));
    if (marked >= 0 && !isTableColumn(names[marked])) {
      names[marked] = "";
    }
    sink.row(0, names);
    for (long line = 1; rows.next(); line++) {
      String[] cells = new String[names.length];
      for (int i = 0; i < cells.length; i++) {
        cells[i] = Objects.toString(getters[i].get(rows, i + 1), "");
      }
      if (watermark != null) {
        watermark.see(
            binary && !cells[marked].isEmpty() ? Watermark.BYTES + cells[marked] : cells[marked]);
      }
      sink.row(line, cells);
    }
  }

  private boolean isTableColumn(String name) {
    return query.table().allFields().stream()
        .anyMatch(field -> Names.key(field.name()).equals(Names.key(name)));
  }

  private static Getter getter(int type, String typeName) {
    // Drivers report a time with an offset under several type numbers.
    if (typeName.matches("(?i)timestamptz|datetimeoffset|timestamp.* with .*time zone")) {
      return (row, column) -> row.getObject(column, OffsetDateTime.class);
    }
    // MariaDB's driver has its own text for a bit, and takes a year for a date.
    if (typeName.equals("BIT") || typeName.equals("YEAR")) {
      return (row, column) -> row.getObject(column, Long.class);
    }
    return switch (type) {
      case Types.TIMESTAMP -> (row, column) -> row.getObject(column, LocalDateTime.class);
      case Types.DATE -> (row, column) -> row.getObject(column, LocalDate.class);
      case Types.NUMERIC, Types.DECIMAL, Types.DOUBLE, Types.FLOAT, Types.REAL ->
          (row, column) -> plain(row.getObject(column));
      case Types.ARRAY -> (row, column) -> joined(row.getArray(column));
      case Types.BINARY, Types.VARBINARY -> QuerySheet::hexadecimal;
      default -> ResultSet::getString;
    };
  }

  private static @Nullable Object plain(@Nullable Object number) {
    boolean finite = number instanceof Number value && Double.isFinite(value.doubleValue());
    return number != null && finite
        ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
        : number;
  }

  private static @Nullable String joined(java.sql.@Nullable Array array) throws SQLException {
    return array == null
        ? null
        : Arrays.stream((Object[]) array.getArray())
            .filter(Objects::nonNull)
            .map(String::valueOf)
            .collect(Collectors.joining("|"));
  }

  private static @Nullable String hexadecimal(ResultSet row, int column) throws SQLException {
    byte[] bytes = row.getBytes(column);
    return bytes == null ? null : HexFormat.of().formatHex(bytes);
  }
}
