package no.helserapport.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import no.helserapport.support.Failure;
import no.helserapport.support.Spelling;
import no.helserapport.support.Yaml;

/** The order of a report's rows: the user's keys, then the report's own. */
final class SortOrder {
  private static final int MOST_KEYS = 3;

  private SortOrder() {}

  record Key(String column, boolean descending) {
    /** Text is sorted by the Norwegian alphabet. */
    String sql(String expression, boolean text) {
      return expression + (text ? " collate norsk" : "") + (descending ? " desc nulls last" : "");
    }
  }

  static List<Key> of(Records records, Set<String> columns) {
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

  /** Rounded figures are sorted as they are shown, since their true order would tell more. */
  static List<Figures.Line> byShownFigures(Figures table, List<Figures.Line> lines) {
    Selection selection = table.records().selection();
    String[] key = selection.options().getOrDefault("sort", "").split("[:,]", -1);
    int position =
        table.figures().stream().map(figure -> figure.column().key()).toList().indexOf(key[0]);
    if (selection.protection() != Protection.ROUNDED || position < 0) {
      return lines;
    }
    Comparator<BigDecimal> order =
        key.length > 1 && key[1].equals("desc")
            ? Comparator.reverseOrder()
            : Comparator.naturalOrder();
    return lines.stream()
        .sorted(
            Comparator.comparing(
                line ->
                    table.value(line, position) instanceof Number number
                        ? Figures.decimal(number)
                        : null,
                Comparator.nullsLast(order)))
        .toList();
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
