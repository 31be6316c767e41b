package no.helserapport.report.definition;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import no.helserapport.store.QueryText;
import no.helserapport.support.Failure;
import no.helserapport.support.Spelling;
import no.helserapport.support.Sql;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * An option of one report.
 *
 * @param column the query's column that it filters; null when the query uses it by name
 */
public record Parameter(
    String name,
    String label,
    Type type,
    List<String> codeLists,
    List<String> choices,
    @Nullable String fallback,
    boolean required,
    String help,
    @Nullable String column) {

  /** What a value must be. Codes are given with commas between. */
  public enum Type {
    TEXT,
    CODES,
    INTEGER,
    DECIMAL,
    DATE,
    TIME
  }

  static Parameter parse(String name, Yaml yaml) {
    yaml.allowOnly("label", "type", "code", "choices", "default", "required", "help", "column");
    Parameter parameter =
        new Parameter(
            name,
            yaml.text("label"),
            yaml.choice("type", yaml.has("code") ? Type.CODES : Type.TEXT),
            yaml.texts("code"),
            yaml.texts("choices"),
            yaml.optional("default"),
            yaml.flag("required"),
            yaml.text("help", ""),
            yaml.optional("column"));
    if (yaml.has("default")) {
      parameter.check(yaml.text("default"), yaml.get("default"));
    }
    return parameter;
  }

  /** Refuses a value that a file gives, with its line. */
  void check(String value, Yaml where) {
    try {
      constant(value, name);
    } catch (Failure wrong) {
      throw where.mistake(wrong.getMessage() + Spelling.hint(value, choices));
    }
  }

  /** The name that the query knows it by. */
  public String sqlName() {
    return name.replace('-', '_');
  }

  public static List<String> codes(String value) {
    return Arrays.stream(value.toUpperCase(Locale.ROOT).split("[,|\\s]+"))
        .filter(code -> !code.isEmpty())
        .toList();
  }

  /** The value as a typed SQL constant. */
  public String constant(@Nullable String value) {
    return constant(value, "--" + name);
  }

  private String constant(@Nullable String value, String called) {
    if (value != null
        && !choices.isEmpty()
        && !choices.containsAll(type == Type.CODES ? codes(value) : List.of(value))) {
      throw Failure.usage(called + " must be one of " + String.join(", ", choices));
    }
    try {
      return switch (type) {
        case TEXT -> QueryText.constant(value, "text");
        case CODES -> value == null ? "null::text[]" : Sql.array(codes(value));
        case INTEGER ->
            QueryText.constant(value == null ? null : Integer.valueOf(value).toString(), "integer");
        case DECIMAL ->
            QueryText.constant(
                value == null ? null : new BigDecimal(value.replace(',', '.')).toString(),
                "numeric");
        case DATE ->
            QueryText.constant(value == null ? null : LocalDate.parse(value).toString(), "date");
        case TIME -> QueryText.constant(value == null ? null : time(value), "timestamptz");
      };
    } catch (NumberFormatException | DateTimeParseException e) {
      throw Failure.usage(
          called
              + " must be "
              + switch (type) {
                case DATE -> "a date such as 2026-12-31";
                case TIME -> "a date or a time such as 2026-12-31T08:00";
                case DECIMAL -> "a number";
                case INTEGER, TEXT, CODES -> "a whole number";
              });
    }
  }

  /** Without an offset, the database reads it as Oslo time. */
  private static String time(String value) {
    if (value.matches(".*T.*[Z+-].*")) {
      return OffsetDateTime.parse(value).toString();
    }
    return value.contains("T")
        ? LocalDateTime.parse(value).toString()
        : LocalDate.parse(value).toString();
  }
}
