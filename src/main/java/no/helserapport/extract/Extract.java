package no.helserapport.extract;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import no.helserapport.support.Failure;
import no.helserapport.support.Resources;
import no.helserapport.support.Spelling;
import no.helserapport.support.Yaml;

/** All the extract's tables, as declared in the resource folder {@code tables}. */
public final class Extract {
  private static final Map<String, ExtractTable> BY_NAME = load();

  private Extract() {}

  /** Every table, each after the one it lies beneath. */
  public static List<ExtractTable> tables() {
    return BY_NAME.values().stream()
        .sorted(Comparator.comparingInt(table -> table.lineage().size()))
        .toList();
  }

  public static Optional<ExtractTable> find(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  public static ExtractTable table(String name) {
    return find(name)
        .orElseThrow(
            () ->
                Failure.usage(
                    "Unknown table '" + name + "'" + Spelling.hint(name, BY_NAME.keySet())));
  }

  private static Map<String, ExtractTable> load() {
    Map<String, ExtractTable> tables = new LinkedHashMap<>();
    for (String path : Resources.list("tables")) {
      String name = Resources.stem(path);
      tables.put(name, ExtractTable.parse(name, Yaml.parse(path, Resources.text(path))));
    }
    return tables;
  }
}
