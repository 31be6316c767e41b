package no.helserapport.delivery.selection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.support.Resources;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * A file in the resource folder {@code registries}: which rows a message holds, and the SQL for
 * each of their values. A part's rows are selected, in the file's order, into a temporary table
 * such as {@code ord_episode}, which the parts after it can refer to.
 *
 * @param type the message's code in list 8279
 * @param basis how firm our knowledge of the format is
 * @param compactDates whether dates are written without hyphens
 */
public record MessageMapping(String type, String basis, boolean compactDates, List<Part> parts) {
  /**
   * One extract table's share of a message.
   *
   * @param source the view that it is read from
   * @param where the condition on its row {@code t}; null for the rows beneath a selected one
   * @param values SQL by the name of a JAXB field; a name that starts with _ is for the code alone
   * @param defaults what to write for a required value that the extract lacks
   * @param fingerprint the values that the ledger tells a changed record by, in an order that must
   *     never change; any other value counts only when the record has it, so that a new one leaves
   *     earlier records unchanged
   * @param restates values that are worked out from others, and never count as a change
   */
  public record Part(
      ExtractTable table,
      String source,
      @Nullable String where,
      String join,
      String order,
      Map<String, String> values,
      Map<String, String> defaults,
      List<String> fingerprint,
      List<String> restates) {

    public String name() {
      return table.name();
    }

    /** The column that a value is, when it is nothing more than that. */
    public Optional<Field> column(String value) {
      return table.fields().stream()
          .filter(field -> ("t." + field.name()).equals(values.get(value)))
          .findFirst();
    }

    public boolean isPatient() {
      return name().equals("pasient");
    }
  }

  public static MessageMapping read(String name) {
    String path = "registries/" + name + ".yaml";
    Yaml yaml =
        Yaml.parse(path, Resources.text(path)).allowOnly("type", "basis", "compact_dates", "parts");
    List<Part> parts = new ArrayList<>();
    yaml.get("parts").entries().forEach((table, part) -> parts.add(part(table, part)));
    return new MessageMapping(
        yaml.text("type"), yaml.text("basis"), yaml.flag("compact_dates"), parts);
  }

  /** The same mapping as one registry's message. */
  public MessageMapping withPrefix(String prefix) {
    return new MessageMapping(prefix + type, basis, compactDates, parts);
  }

  /** The name that {@code --messages} knows it by, such as {@code ord}. */
  public String shortName() {
    return type.substring(type.indexOf('_') + 1).toLowerCase(Locale.ROOT);
  }

  public boolean holdsIdentities() {
    return shortName().equals("ide");
  }

  /** The temporary table of a part's rows. */
  String selected(String table) {
    return shortName() + "_" + table;
  }

  private static Part part(String table, Yaml yaml) {
    yaml.allowOnly(
        "from", "where", "join", "order", "values", "defaults", "fingerprint", "restates");
    Map<String, String> values = texts(yaml.section("values"));
    return new Part(
        Extract.table(table),
        yaml.text("from", table),
        yaml.optional("where"),
        yaml.text("join", ""),
        yaml.has("order") ? yaml.text("order") + ", t.id" : "t.id",
        values,
        texts(yaml.section("defaults")),
        yaml.has("fingerprint") ? yaml.texts("fingerprint") : List.copyOf(values.keySet()),
        yaml.texts("restates"));
  }

  private static Map<String, String> texts(Yaml yaml) {
    Map<String, String> texts = new LinkedHashMap<>();
    yaml.entries().forEach((key, value) -> texts.put(key, value.text()));
    return texts;
  }
}
