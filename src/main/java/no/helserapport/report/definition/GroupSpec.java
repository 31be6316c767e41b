package no.helserapport.report.definition;

import java.util.List;
import no.helserapport.support.Sql;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * One of the things that a table of figures is broken down by.
 *
 * @param names the view whose {@code navn} is shown for the id
 * @param order an expression to sort by in place of the value
 * @param text an expression over the groups' keys that explains the value
 * @param months the date expression whose month is the value
 * @param when as for a column
 * @param personal false for labels that say nothing of the patients
 * @param hasOthers whether rare values are taken together
 */
public record GroupSpec(
    String key,
    String label,
    String value,
    List<String> codeLists,
    @Nullable String names,
    @Nullable String order,
    @Nullable String text,
    @Nullable String months,
    @Nullable String when,
    boolean personal,
    boolean hasOthers) {
  /** The label that rare ones are summed into. */
  public static final String OTHERS = "Andre";

  static GroupSpec parse(String key, Yaml yaml) {
    yaml.allowOnly(
        "label", "value", "months", "code", "names", "order", "text", "when", "personal");
    return new GroupSpec(
        key,
        yaml.text("label"),
        yaml.has("months")
            ? monthText(yaml.text("months"))
            : yaml.text("value", Sql.identifier(key)),
        yaml.texts("code"),
        key.equals("enhet_id") ? "enhet" : yaml.optional("names"),
        yaml.optional("order"),
        yaml.optional("text"),
        yaml.optional("months"),
        yaml.optional("when"),
        !yaml.has("personal") || yaml.flag("personal"),
        false);
  }

  /** Groups as the value does. Writing a month as text for every record would be slow. */
  public String grouping() {
    return months == null ? value : "date_trunc('month', (" + months + ")::timestamp)";
  }

  /** The value, from an expression that holds the {@link #grouping}. */
  public String valueOf(String grouping) {
    return months == null ? grouping : monthText(grouping);
  }

  private static String monthText(String date) {
    return "to_char((" + date + ")::timestamp, 'YYYY-MM') collate \"C\"";
  }

  /** Whether each row would be about one patient. */
  boolean isPatient() {
    return key.equals("pasient_id")
        || "pasient".equals(names)
        || value.matches("(r\\.)?\"?(id|pasient_id|ident|personnummer|fornavn|etternavn)\"?");
  }

  /** Whether a label tells something of the patients under it, as a unit or a month does not. */
  public boolean describesPatients() {
    return personal && !isUnit() && !isPatient() && months == null && !key.equals("maned");
  }

  /** This group, with the records that meet a condition under one label. */
  public GroupSpec withOthers(String condition) {
    String merged =
        "case when %s then %s else (%s)::text end".formatted(condition, Sql.literal(OTHERS), value);
    return new GroupSpec(
        key, label, merged, codeLists, names, order, text, months, when, personal, true);
  }

  public boolean isUnit() {
    return key.equals("enhet_id");
  }

  /** Whether a column with the name or the code's text follows the key's own. */
  public boolean hasText() {
    return names != null || text != null || !codeLists.isEmpty();
  }

  public String textKey() {
    return names != null && key.endsWith("_id") ? key.replaceFirst("_id$", "") : key + "_tekst";
  }
}
