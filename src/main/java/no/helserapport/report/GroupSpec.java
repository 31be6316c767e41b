package no.helserapport.report;

import java.util.List;
import no.helserapport.support.Sql;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * One of the things that a table of figures is broken down by.
 *
 * @param names the view whose {@code navn} is shown for the id
 * @param order an expression to sort by in place of the value
 */
record GroupSpec(
    String key,
    String label,
    String value,
    List<String> codeLists,
    @Nullable String names,
    @Nullable String order) {

  static GroupSpec parse(String key, Yaml yaml) {
    yaml.allowOnly("label", "value", "code", "names", "order");
    return new GroupSpec(
        key,
        yaml.text("label"),
        yaml.text("value", Sql.identifier(key)),
        yaml.texts("code"),
        key.equals("enhet_id") ? "enhet" : yaml.optional("names"),
        yaml.optional("order"));
  }

  boolean isUnit() {
    return key.equals("enhet_id");
  }

  /** Whether a column with the name or the code's text follows the key's own. */
  boolean hasText() {
    return names != null || !codeLists.isEmpty();
  }

  String textKey() {
    return names != null && key.endsWith("_id") ? key.replaceFirst("_id$", "") : key + "_tekst";
  }
}
