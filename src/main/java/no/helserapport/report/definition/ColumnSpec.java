package no.helserapport.report.definition;

import java.util.List;
import no.helserapport.document.Column;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * A column as a report's header declares it.
 *
 * @param type null to take it from the query
 * @param when {@code parameter=value} for a column that is not always there
 * @param personal false for a figure that counts something other than people, such as beds
 */
public record ColumnSpec(
    String key,
    String label,
    String band,
    Column.@Nullable Type type,
    Column.Display display,
    List<String> codeLists,
    @Nullable String when,
    @Nullable Measure measure,
    @Nullable Each each,
    boolean personal) {
  /** Starts the key of a figure that only says how complete a key figure's data is. */
  public static final String COMPLETENESS = "_dekning";

  /** One column for each code of an expression. */
  public record Each(String of, List<String> always, List<String> never) {}

  static ColumnSpec parse(String key, Yaml yaml) {
    yaml.allowOnly(
        "label",
        "band",
        "type",
        "display",
        "code",
        "when",
        "each",
        "where",
        "unless_mixed",
        "count",
        "distinct",
        "sum",
        "mean",
        "median",
        "min",
        "max",
        "share",
        "rate",
        "per",
        "needs",
        "personal");
    Measure measure = Measure.parse(yaml);
    boolean overRecords = measure != null && measure.kind() != Measure.Kind.SHARE;
    for (String name : List.of("where", "each", "unless_mixed")) {
      if (yaml.has(name) && !overRecords) {
        throw yaml.get(name).mistake("'" + name + "' has no meaning for this kind of column");
      }
    }
    Yaml each = yaml.section("each").allowOnly("of", "always", "never");
    return new ColumnSpec(
        key,
        yaml.text("label"),
        yaml.text("band", ""),
        yaml.has("type") ? yaml.choice("type", Column.Type.TEXT) : null,
        yaml.choice("display", Column.Display.NORMAL),
        yaml.texts("code"),
        yaml.optional("when"),
        measure,
        yaml.has("each")
            ? new Each(each.text("of"), each.texts("always"), each.texts("never"))
            : null,
        !yaml.has("personal") || yaml.flag("personal"));
  }

  public static ColumnSpec figure(String key, Measure measure) {
    return new ColumnSpec(
        key, key, "", null, Column.Display.NORMAL, List.of(), null, measure, null, true);
  }

  /** The expression whose codes make the columns, or a constant where there is only one. */
  public String eachOf() {
    return each == null ? "true" : each.of();
  }

  public Column column(Column.Type found) {
    return new Column(key, label, band, type == null ? found : type, display);
  }

  public static boolean isCompleteness(String key) {
    return key.startsWith(COMPLETENESS);
  }
}
