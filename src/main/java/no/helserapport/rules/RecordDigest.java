package no.helserapport.rules;

import java.util.Comparator;
import java.util.stream.Collectors;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.extract.ValueType;
import no.helserapport.support.Sql;

/** A digest of a stored row's values, by which a later change to the row is noticed. */
public final class RecordDigest {
  private RecordDigest() {}

  /**
   * The SQL for it, on a row of the table in {@code store}. Empty values take no part, so a column
   * that a later version adds leaves it as it was.
   */
  public static String of(ExtractTable table, String alias) {
    return table.fields().stream()
        .sorted(Comparator.comparing(Field::name))
        .map(field -> Sql.literal(field.name() + "=") + " || " + value(field, alias))
        .collect(Collectors.joining(", ", "md5(array_to_string(array[", "], chr(31)))"));
  }

  private static String value(Field field, String alias) {
    String column = alias + "." + Sql.identifier(field.name());
    return (field.type() == ValueType.FLAG ? "nullif(" + column + ", false)" : column)
        + "::text collate \"C\"";
  }
}
