package no.helserapport.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of many test cases, gathered into one delivery. */
public final class CaseRows {
  private final Map<String, List<Map<String, String>>> tables = new LinkedHashMap<>();

  /** The row may be changed until the delivery is made. */
  public void add(String table, Map<String, String> row) {
    tables.computeIfAbsent(table, name -> new ArrayList<>()).add(row);
  }

  /** Pairs of a table's name and its CSV text. */
  public String[] delivery() {
    return tables.entrySet().stream()
        .flatMap(table -> Stream.of(table.getKey(), csv(table.getValue())))
        .toArray(String[]::new);
  }

  private static String csv(List<Map<String, String>> rows) {
    List<String> columns = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    return rows.stream()
        .map(
            row ->
                String.join(";", columns.stream().map(key -> row.getOrDefault(key, "")).toList()))
        .collect(Collectors.joining("\n", String.join(";", columns) + "\n", "\n"));
  }
}
