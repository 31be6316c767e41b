package no.helserapport.report.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import no.helserapport.support.Failure;
import no.helserapport.support.Spelling;
import no.helserapport.support.Yaml;

/** The order of a report's rows: the user's keys, then the report's own. */
public final class SortOrder {
  private static final int MOST_KEYS = 3;

  private SortOrder() {}

  /** One column to sort on. */
  public record Key(String column, boolean descending) {
    /** Text is sorted by the Norwegian alphabet. */
    public String sql(String expression, boolean text) {
      return expression + (text ? " collate norsk" : "") + (descending ? " desc nulls last" : "");
    }
  }

  public static List<Key> of(Records records, Set<String> columns) {
    Yaml header = records.definition().header();
    Map<String, String> names = new TreeMap<>();
    columns.forEach(column -> names.put(column, column));
    header
        .section("sort_names")
        .entries()
        .forEach((name, column) -> names.put(name, column.text()));
    List<Key> keys = new ArrayList<>();
    String chosen = records.selection().options().get("sort");
    if (chosen != null) {
      String[] given = chosen.split(",");
      if (given.length > MOST_KEYS) {
        throw Failure.usage("--sort takes at most three keys");
      }
      Arrays.stream(given).forEach(key -> keys.add(parse(key, names, Failure::usage)));
    }
    header.list("sort").forEach(key -> keys.add(parse(key.text(), names, key::mistake)));
    for (Key key : keys) {
      header.section("sort_names").entries().values().stream()
          .filter(
              column -> column.text().equals(key.column()) && !records.definition().hasFigures())
          .forEach(column -> column.among("column", columns));
    }
    return keys;
  }

  private static Key parse(
      String key, Map<String, String> names, Function<String, Failure> refusal) {
    String[] words = key.strip().split(":", -1);
    String column = names.get(words[0]);
    if (column == null) {
      throw refusal.apply(
          "Cannot sort on '" + words[0] + "'" + Spelling.hint(words[0], names.keySet()));
    }
    if (words.length > 2 || (words.length == 2 && !words[1].matches("asc|desc"))) {
      throw refusal.apply("A sort key is written as key, key:asc or key:desc");
    }
    return new Key(column, words.length == 2 && words[1].equals("desc"));
  }
}
