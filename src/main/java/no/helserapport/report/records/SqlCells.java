package no.helserapport.report.records;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import no.helserapport.document.Column;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;

/** From PostgreSQL's types and values to a document's. */
public final class SqlCells {
  private SqlCells() {}

  /** The name and type of each column of a query, without running it. */
  public static Map<String, String> describe(Snapshot snapshot, String query) {
    try (PreparedStatement statement =
        snapshot.transaction().connection().prepareStatement(query)) {
      ResultSetMetaData columns = statement.getMetaData();
      Map<String, String> types = new LinkedHashMap<>();
      for (int i = 1; i <= columns.getColumnCount(); i++) {
        // A name that the query gives twice has no one type.
        types.merge(
            columns.getColumnLabel(i),
            typeName(columns.getColumnType(i)),
            (first, second) -> "ambiguous");
      }
      return types;
    } catch (SQLException e) {
      throw Failure.of(e);
    }
  }

  private static String typeName(int jdbcType) {
    return switch (jdbcType) {
      case Types.SMALLINT, Types.INTEGER, Types.BIGINT -> "integer";
      case Types.NUMERIC, Types.DECIMAL, Types.REAL, Types.DOUBLE -> "numeric";
      case Types.DATE -> "date";
      case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> "timestamptz";
      case Types.BIT, Types.BOOLEAN -> "boolean";
      case Types.ARRAY -> "_text";
      default -> "text";
    };
  }

  public static Column.Type type(@Nullable String sqlType) {
    return switch (String.valueOf(sqlType)) {
      case "integer" -> Column.Type.INTEGER;
      case "numeric" -> Column.Type.DECIMAL;
      case "date" -> Column.Type.DATE;
      case "timestamptz" -> Column.Type.TIME;
      case "boolean" -> Column.Type.BOOLEAN;
      default -> Column.Type.TEXT;
    };
  }

  /** An expression as the type that {@link #read} expects. */
  static String cast(String expression, @Nullable String sqlType) {
    return switch (String.valueOf(sqlType)) {
      case "_text" -> "nullif(array_to_string(" + expression + ", ', '), '')";
      case "timestamptz" -> "(" + expression + ")::timestamptz";
      case "text" -> "(" + expression + ")::text";
      default -> expression;
    };
  }

  public static @Nullable Object read(ResultSet row, int position, Column.Type type)
      throws SQLException {
    Object value =
        switch (type) {
          case TEXT -> row.getString(position);
          case INTEGER -> row.getLong(position);
          case DECIMAL, HOURS, PERCENT, NUMBER -> row.getBigDecimal(position);
          case DATE -> row.getObject(position, LocalDate.class);
          case TIME -> row.getObject(position, OffsetDateTime.class);
          case BOOLEAN -> row.getBoolean(position);
        };
    if (row.wasNull()) {
      return null;
    }
    return value instanceof OffsetDateTime time ? Oslo.at(time.toInstant()) : value;
  }
}
