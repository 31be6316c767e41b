package no.helserapport.report.definition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import no.helserapport.support.Yaml;

/**
 * One entry under {@code summary}: a column of another report, followed month by month.
 *
 * @param monthly the report that gives its months; the same unless it counts on one day
 */
public record Indicator(Yaml entry, Definition report, Definition monthly) {

  /** Which side of its target is the good one. */
  public enum Better {
    LOWER,
    HIGHER
  }

  /** The entries of a part, refused if their reports cannot answer them. */
  public static List<Indicator> allOf(Definition part, Catalog catalog) {
    return catalog.entries(part.header(), "summary").stream()
        .map(entry -> of(entry, part, catalog))
        .toList();
  }

  private static Indicator of(Yaml entry, Definition part, Catalog catalog) {
    entry.allowOnly(
        "id",
        "report",
        "column",
        "monthly",
        "label",
        "definition",
        "unit",
        "decimals",
        "better",
        "lag_days",
        "with",
        "when",
        "suffix");
    entry.text("id");
    entry.text("label");
    entry.integer("decimals", 0);
    entry.choice("better", Better.HIGHER);
    Definition report = catalog.referredTo(entry.get("report"), part.file());
    Definition monthly =
        entry.has("monthly") ? catalog.referredTo(entry.get("monthly"), part.file()) : report;
    for (Definition source : List.of(report, monthly)) {
      if (!source.hasFigures()) {
        throw entry.mistake("'" + source.id() + "' is not a table of figures");
      }
      source.requireColumn(entry.text("column"), entry.get("column"));
    }
    HeaderCheck.options(entry.section("with"), List.of(), report.parameters());
    return new Indicator(entry, report, monthly);
  }

  public String id() {
    return entry.text("id");
  }

  public String key() {
    return entry.text("column");
  }

  public String label() {
    return entry.text("label") + entry.text("suffix", "");
  }

  public String unit() {
    return entry.text("unit", "");
  }

  public Better better() {
    return entry.choice("better", Better.HIGHER);
  }

  public boolean countsOnOneDay() {
    return entry.has("monthly");
  }

  public Definition byMonth() {
    return grouped(monthly, "maned: {label: Måned, months: dato}");
  }

  public Definition byUnit() {
    return grouped(report, "enhet_id: {label: Enhet}");
  }

  private static Definition grouped(Definition source, String group) {
    Map<String, Yaml> entries = new LinkedHashMap<>(source.header().entries());
    entries.keySet().removeAll(Set.of("sort", "subtotals", "chart", "total"));
    entries.putAll(Yaml.parse(source.id(), "group: {" + group + "}").entries());
    return new Definition(
        source.id(),
        source.file(),
        source.header().withEntries(entries),
        source.query(),
        List.of());
  }
}
