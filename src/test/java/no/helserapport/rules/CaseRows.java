package no.helserapport.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import no.helserapport.extract.Extract;

/** Turns the short lines of one case into whole rows. */
final class CaseRows {
  private static final Pattern WORD = Pattern.compile("(?:[^\\s\"]|\"[^\"]*\")+");
  private static final Pattern REPEATED = Pattern.compile("(\\d+) x (.*)");
  private static final Map<String, String> TYPE_COLUMN =
      Map.of(
          "enhet", "sektor",
          "vedtak", "vedtakstype",
          "rettslig_grunnlag", "hjemmel",
          "klage", "klagestatus",
          "rusklage", "klagestatus",
          "underretning", "mottaker");

  /** A row, and the number of the import that brings it. */
  record Row(int importNumber, String table, Map<String, String> values) {}

  private final CaseFolder folder;
  private final String id;
  private final Supplier<String> personNumbers;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Row> named = new HashMap<>();
  private final Map<String, String> latest = new HashMap<>();
  private String unit = "A";
  private int importNumber = 1;

  CaseRows(CaseFolder folder, String id, Supplier<String> personNumbers) {
    this.folder = folder;
    this.id = id;
    this.personNumbers = personNumbers;
  }

  List<Row> shared() {
    for (String line : folder.section("shared")) {
      Row row = add(words(line).get(0), "");
      row.values().remove("id");
      set(row, line);
    }
    return rows;
  }

  List<Row> of(List<String> lines) {
    folder.section("every case").forEach(line -> apply(line, null));
    List<String> each = lines.stream().map(String::strip).flatMap(CaseRows::repeated).toList();
    for (int i = 0; i < each.size(); i++) {
      apply(each.get(i), id + "-" + (i + 1));
    }
    return rows;
  }

  private static Stream<String> repeated(String line) {
    Matcher times = REPEATED.matcher(line);
    return times.matches()
        ? Collections.nCopies(Integer.parseInt(times.group(1)), times.group(2)).stream()
        : Stream.of(line);
  }

  /** A starting row has no id by its line, so it gets one by its name. */
  private void apply(String line, String idByLine) {
    String name = words(line).get(0);
    if (name.equals("then")) {
      importNumber++;
      named.clear();
    } else if (name.startsWith("-")) {
      rows.remove(rows.indexOf(named.remove(name.substring(1))));
    } else {
      Row row = named.get(name);
      String table = name.replaceAll("^\\+|\\d+$", "");
      boolean isOwn = name.equals("pasient") || name.equals("enhet");
      if (row == null && (isOwn || idByLine == null || name.matches(".*\\d"))) {
        row = add(table, isOwn ? id : id + "-" + name);
        named.put(name, row);
      } else if (row == null) {
        row = add(table, idByLine);
      }
      set(row, line);
      latest.put(table + "_id", row.values().get("id"));
      unit = name.equals("enhet") ? row.values().get("id") : unit;
    }
  }

  private Row add(String table, String rowId) {
    Row row = new Row(importNumber, table, new LinkedHashMap<>(Map.of("id", rowId)));
    Extract.find(table)
        .ifPresent(
            declared -> {
              if (declared.has("pasient_id")) {
                row.values().put("pasient_id", id);
                if (declared.has("enhet_id")) {
                  row.values().put("enhet_id", unit);
                }
              } else if (declared.parent() != null) {
                row.values().put(declared.parentColumn(), latest.get(declared.parentColumn()));
              }
            });
    Stream.concat(folder.section("every case").stream(), folder.section("defaults").stream())
        .filter(line -> words(line).get(0).equals(table))
        .forEach(line -> set(row, line));
    rows.add(row);
    return row;
  }

  private void set(Row row, String line) {
    for (String word : words(line).stream().skip(1).toList()) {
      String[] pair = word.replace("$", id).split("=", 2);
      String value = pair[pair.length - 1];
      row.values()
          .put(
              pair.length == 1 ? TYPE_COLUMN.getOrDefault(row.table(), "type") : pair[0],
              value.equals("@") ? personNumbers.get() : value);
    }
  }

  private static List<String> words(String line) {
    return WORD.matcher(line).results().map(word -> word.group().replace("\"", "")).toList();
  }
}
