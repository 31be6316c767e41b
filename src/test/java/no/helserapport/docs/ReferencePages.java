package no.helserapport.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.report.definition.Catalog;
import no.helserapport.report.definition.Definition;
import no.helserapport.rules.Rule;
import no.helserapport.site.Setting;
import no.helserapport.site.Site;
import no.helserapport.support.Resources;

/** Writes the reference pages from the declarations. */
final class ReferencePages {
  static final String GENERATED =
      "Generated from %s by `mvn test -Dtest=ReferencePagesTest -Ddocs.write`.\n";
  private static final Site NO_SITE = Site.at(Path.of("target", "no-site"), Map.of());

  private ReferencePages() {}

  static String tables() {
    StringBuilder page =
        new StringBuilder(
            "# The extract's tables\n\n" + GENERATED.formatted("`src/main/resources/tables`"));
    page.append(
            "[The extract](extract.md) explains files, values and revisions. **Bold** columns are required. Every table has\n")
        .append(
            "**id**; all but the registers may also have `revisjon`, `status` and `sperret`.\n");
    for (ExtractTable table :
        Extract.tables().stream().sorted(Comparator.comparing(ExtractTable::name)).toList()) {
      String place =
          table
              .parentTable()
              .map(above -> " Beneath `" + above.name() + "`.")
              .orElse(table.revisioned() ? "" : " A register.");
      page.append(
              "\n## %s\n\n%s (%s).%s\n\n"
                  .formatted(table.name(), table.title(), table.source(), place))
          .append(header("Column", "Holds", "Meaning"));
      table.fields().stream()
          .skip(1)
          .forEach(
              field ->
                  page.append(
                      row(
                          field.required() ? "**" + field.name() + "**" : field.name(),
                          holds(field),
                          field.label())));
    }
    return page.toString();
  }

  private static String holds(Field field) {
    if (field.reference() != null) {
      return "id in `" + field.reference() + "`";
    }
    String type = field.type().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return field.choices().isEmpty()
        ? (type + " " + String.join(", ", field.codeLists())).strip()
        : String.join(" or ", field.choices());
  }

  static String reports() {
    Catalog.Listing listing = new Catalog(NO_SITE).list();
    assertThat(listing.mistakes()).isEmpty();
    StringBuilder page = new StringBuilder("# Reports\n\n" + GENERATED.formatted("`sql/reports`"));
    page.append(Resources.text("docs/reports-intro.md"));
    byArea(listing.reports(), report -> report.file().area())
        .forEach(
            (area, reports) -> {
              page.append("\n## " + area + "\n\n")
                  .append(header("Id", "Title", "Source", "Own options", "Portal roles"));
              for (Definition report : reports) {
                String options =
                    report.parameters().stream()
                        .map(parameter -> "`--" + parameter.name() + "`")
                        .collect(Collectors.joining(" "));
                page.append(
                    row(
                        "`" + report.id() + "`",
                        report.title(),
                        report.source(),
                        options,
                        String.join(", ", report.audience())));
              }
            });
    return page.toString();
  }

  static String rules() {
    StringBuilder page = new StringBuilder("# Rules\n\n" + GENERATED.formatted("`sql/rules`"));
    page.append(Resources.text("docs/rules-intro.md"));
    byArea(Rule.files(NO_SITE).stream().map(Rule::read).toList(), rule -> rule.file().area())
        .forEach(
            (area, rules) -> {
              page.append("\n## " + area + "\n\n")
                  .append(header("Id", "Severity", "Table", "Finds", "Source"));
              rules.forEach(
                  rule ->
                      page.append(
                          row(
                              "`" + rule.id() + "`",
                              rule.severity().word(),
                              rule.table(),
                              rule.title(),
                              rule.describeSources())));
            });
    return page.toString();
  }

  static String settings() {
    StringBuilder page =
        new StringBuilder(
            "# Settings\n\n"
                + GENERATED.formatted("`src/main/resources/settings.txt` and `sql/rules`"));
    page.append(Resources.text("docs/settings-intro.md"));
    String topic = "";
    for (Setting setting : Setting.ALL) {
      if (!setting.topic().equals(topic)) {
        topic = setting.topic();
        page.append("\n## " + topic + "\n\n")
            .append(header("Key", "Variable", "Default", "Meaning"));
      }
      page.append(row(setting));
    }
    page.append("\n## [The limits of rules](coercion.md)\n\n")
        .append(
            "Each is a number in the unit that its key names, with a decimal point or comma.\n\n")
        .append(header("Key", "Variable", "Default", "Used by"));
    thresholds()
        .forEach(
            (threshold, rules) -> {
              String fallback = code(threshold.fallback().toPlainString());
              page.append(
                  row(new Setting("", threshold.setting(), fallback, String.join("; ", rules))));
            });
    return page.toString();
  }

  /** The rules that use each limit. */
  static Map<Rule.Threshold, List<String>> thresholds() {
    Map<Rule.Threshold, List<String>> users =
        new TreeMap<>(
            Comparator.comparing(Rule.Threshold::setting).thenComparing(Rule.Threshold::fallback));
    for (Rule rule : Rule.files(NO_SITE).stream().map(Rule::read).toList()) {
      for (Rule.Threshold threshold : rule.thresholds().values()) {
        users
            .computeIfAbsent(threshold, key -> new ArrayList<>())
            .add(code(rule.id()) + " (" + rule.title() + ")");
      }
    }
    return users;
  }

  static String code(String text) {
    return "`" + text + "`";
  }

  private static <T> Map<String, List<T>> byArea(List<T> items, Function<T, String> area) {
    return items.stream().collect(Collectors.groupingBy(area, TreeMap::new, Collectors.toList()));
  }

  static String header(String... labels) {
    return row(labels) + "|---".repeat(labels.length) + "|\n";
  }

  private static String row(Setting setting) {
    return row(
        code(setting.key()), code(setting.variable()), setting.fallback(), setting.meaning());
  }

  static String row(String... cells) {
    return Arrays.stream(cells)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
