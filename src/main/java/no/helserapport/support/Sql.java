package no.helserapport.support;

import java.util.Collection;
import java.util.stream.Collectors;

/** Quoting for SQL that is put together as text. */
public final class Sql {
  private Sql() {}

  public static String literal(String text) {
    return "E'" + text.replace("\\", "\\\\").replace("'", "''") + "'";
  }

  public static String identifier(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** A {@code text[]} constant. */
  public static String array(Collection<String> texts) {
    return texts.stream()
        .map(Sql::literal)
        .collect(Collectors.joining(", ", "array[", "]::text[]"));
  }
}
