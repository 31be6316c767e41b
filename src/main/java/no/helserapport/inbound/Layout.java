package no.helserapport.inbound;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import no.helserapport.delivery.selection.MessageMapping;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;

/** The columns that one kind of message carries: the export's mapping, read backwards. */
final class Layout {
  /** The forms of SQL that write a column as it is. A reader sees to the others itself. */
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?s)t\\.(\\w+)|(?:coalesce|round)\\(t\\.(\\w+),.*\\)|case when .* then t\\.(\\w+) end");

  private final Map<String, Map<String, String>> attributes = new LinkedHashMap<>();
  private final Map<String, Set<String>> columns = new LinkedHashMap<>();

  Layout() {
    carries("kontaktperson", "enhet_id type navn telefon epost");
  }

  Layout(String mapping) {
    this();
    for (MessageMapping.Part part : MessageMapping.read(mapping).parts()) {
      part.values()
          .forEach(
              (name, sql) -> {
                Matcher plain = PLAIN.matcher(sql.strip());
                String column = plain.matches() ? plain.replaceFirst("$1$2$3") : "";
                if (!name.startsWith("_") && part.table().has(column)) {
                  reads(part.name(), name, column);
                }
              });
    }
    carries("dekning", "tabell enhet_id fra_dato til_dato");
  }

  /** Says which column a value goes to, where the mapping does not tell. */
  Layout reads(String table, String attribute, String column) {
    attributes.computeIfAbsent(table, first -> new LinkedHashMap<>()).put(attribute, column);
    return carries(table, column);
  }

  /** Adds columns, with spaces between them, that a reader fills itself. */
  Layout carries(String table, String names) {
    ExtractTable declared = Extract.table(table);
    Set<String> carried = columns.computeIfAbsent(table, first -> new LinkedHashSet<>());
    carried.add("id");
    if (declared.parent() != null) {
      carried.add(declared.parentColumn());
    }
    carried.addAll(List.of(names.split(" ")));
    return this;
  }

  /** The column of each attribute. */
  Map<String, String> attributes(String table) {
    return attributes.getOrDefault(table, Map.of());
  }

  /** The columns by table. */
  Map<String, Set<String>> columns() {
    return columns;
  }
}
