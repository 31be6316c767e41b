package no.helserapport.report.definition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.support.Spelling;
import no.helserapport.support.Yaml;

/** The header's {@code print}: the columns that are printed, when the rest are only data. */
final class PrintedColumns {
  private static final Yaml DATA = Yaml.parse("print", "data");

  private PrintedColumns() {}

  /** The columns, with those that are not listed left out of print and of the legend. */
  static Yaml only(List<Yaml> printed, Yaml columns) {
    Map<String, Yaml> all = new LinkedHashMap<>(columns.entries());
    for (Yaml key : printed) {
      if (!all.containsKey(key.text())) {
        throw key.mistake(
            "there is no column '" + key.text() + "'" + Spelling.hint(key.text(), all.keySet()));
      }
    }
    List<String> keys = printed.stream().map(Yaml::text).toList();
    all.replaceAll((key, column) -> keys.contains(key) ? column : unprinted(column));
    return columns.withEntries(all);
  }

  private static Yaml unprinted(Yaml column) {
    Map<String, Yaml> entries = new LinkedHashMap<>(column.entries());
    entries.put("display", DATA);
    entries.remove("code");
    return column.withEntries(entries);
  }
}
