package no.helserapport.report.definition;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.rules.RuleSelection;
import no.helserapport.store.QueryText;
import no.helserapport.store.SqlFile;
import no.helserapport.support.Spelling;
import no.helserapport.support.Yaml;
import org.springframework.util.function.SingletonSupplier;

/** A report, or a part of one, with all that it inherits. */
public final class Definition {
  private final String id;
  private final SqlFile file;
  private final Yaml header;
  private final String query;
  private final List<Definition> parts;
  private final List<Parameter> parameters;
  private final List<ColumnSpec> columns;
  private final List<GroupSpec> groups;
  private final Supplier<Set<String>> parametersUsed =
      SingletonSupplier.of(this::findParametersUsed);

  public Definition(String id, SqlFile file, Yaml header, String query, List<Definition> parts) {
    this(id, file, header, query, parts, List.of());
  }

  private Definition(
      String id,
      SqlFile file,
      Yaml header,
      String query,
      List<Definition> parts,
      List<ColumnSpec> added) {
    this.id = id;
    this.file = file;
    this.header =
        header.allowOnly(
            "id",
            "title",
            "definition",
            "source",
            "audience",
            "download",
            "personal",
            "where",
            "parameters",
            "columns",
            "sort",
            "sort_names",
            "layout",
            "chart",
            "empty",
            "rules",
            "group",
            "subtotals",
            "total",
            "warning",
            "requires",
            "explains",
            "parts",
            "with",
            "defaults",
            "appendix",
            "compare",
            "figures",
            "summary",
            "tables",
            "series",
            "shows_blocked",
            "months",
            "lag_days",
            "when",
            "suffix",
            "optional",
            "needs");
    this.query = query;
    this.parts = parts;
    this.parameters = entries("parameters", Parameter::parse);
    this.columns =
        Stream.concat(entries("columns", ColumnSpec::parse).stream(), added.stream()).toList();
    this.groups = entries("group", GroupSpec::parse);
    if (parts.isEmpty() && !isMadeOfOthers() && (query.isEmpty() || columns.isEmpty())) {
      throw header.mistake("a report needs 'columns' and a query, or 'parts'");
    }
    if (columns.stream().anyMatch(column -> (column.measure() != null) != hasFigures())) {
      throw header
          .get("columns")
          .mistake("with 'group' every column must be a figure, and without it none");
    }
  }

  private <T> List<T> entries(String key, BiFunction<String, Yaml, T> parser) {
    return header.section(key).entries().entrySet().stream()
        .map(entry -> parser.apply(entry.getKey(), entry.getValue()))
        .toList();
  }

  public String id() {
    return id;
  }

  public SqlFile file() {
    return file;
  }

  public String title() {
    return header.text("title") + header.text("suffix", "");
  }

  /** How the figures are counted. */
  public String explanation() {
    return header.text("definition", "");
  }

  public String source() {
    return header.text("source", "");
  }

  /** The roles that may run it in the portal. */
  public List<String> audience() {
    return header.texts("audience");
  }

  /** The roles that may also download it. */
  public List<String> download() {
    return header.has("download") ? header.texts("download") : audience();
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  /** Whether it shows single patients or their records, as a table of figures does not. */
  public boolean listsPatients() {
    if (!parts.isEmpty()) {
      return parts.stream().anyMatch(Definition::listsPatients);
    }
    if (hasFigures()) {
      return groups.stream().anyMatch(GroupSpec::isPatient);
    }
    return !isMadeOfOthers() && isPersonal();
  }

  public boolean usesPeriod() {
    return comparesPeriods()
        || header.has("rules")
        || parts.stream().anyMatch(Definition::usesPeriod)
        || usesStart()
        || usesEnd();
  }

  /** Whether its own query depends on when the period starts, as a count on one day does not. */
  public boolean usesStart() {
    return !Collections.disjoint(parametersUsed(), Set.of("from", "from_tid"));
  }

  public boolean usesEnd() {
    return !Collections.disjoint(parametersUsed(), Set.of("to", "to_tid", "until"));
  }

  /**
   * Whether these options open what a patient has blocked, as the patient's own access log does.
   */
  public boolean showsBlocked(Map<String, String> options) {
    return !file.siteOwn()
        && header.texts("shows_blocked").stream()
            .map(option -> option.split("=", 2))
            .anyMatch(
                option ->
                    option.length == 1
                        ? options.containsKey(option[0])
                        : option[1].equals(options.get(option[0])));
  }

  /** Refuses the options under a job's {@code with} that the report would refuse. */
  public void checkOptions(Yaml with) {
    HeaderCheck.options(with, ReportRequest.COMMON_OPTIONS, parameters);
  }

  public boolean hasColumn(String key) {
    return columnKeys().stream()
        .anyMatch(known -> key.matches(Pattern.quote(known).replace("{code}", "\\E.+\\Q")));
  }

  /** Refuses a key that no column can have. */
  void requireColumn(String key, Yaml where) {
    if (!hasColumn(key)) {
      throw where.mistake("there is no column '" + key + "'" + Spelling.hint(key, columnKeys()));
    }
  }

  private List<String> columnKeys() {
    return Stream.concat(
            columnLabels().keySet().stream(),
            groups.stream().filter(GroupSpec::hasText).map(GroupSpec::textKey))
        .toList();
  }

  public boolean groupsByUnit() {
    return groups.stream().anyMatch(GroupSpec::isUnit)
        || parts.stream().anyMatch(Definition::groupsByUnit);
  }

  /** The declared columns' labels by key; {@code {code}} stands for one column a code. */
  public Map<String, String> columnLabels() {
    Map<String, String> labels = new LinkedHashMap<>();
    groups.forEach(group -> labels.put(group.key(), group.label()));
    columns.forEach(
        column -> labels.put(column.key(), (column.band() + " " + column.label()).strip()));
    return labels;
  }

  /** The labels, by key, of what the first section can always be sorted on. */
  public Map<String, String> sortKeys() {
    Definition first = sections().get(0);
    Map<String, String> keys = first.columnLabels();
    first.columns.stream()
        .filter(column -> column.each() != null || column.when() != null)
        .forEach(column -> keys.remove(column.key()));
    for (GroupSpec group : first.groups) {
      keys.remove(group.key());
      if (group.when() == null) {
        keys.put(group.names() == null ? group.key() : group.textKey(), group.label());
      }
    }
    first
        .header
        .section("sort_names")
        .entries()
        .forEach(
            (name, column) -> {
              String label = keys.remove(column.text());
              keys.put(
                  name,
                  label != null
                      ? label
                      : name.substring(0, 1).toUpperCase(Locale.ROOT)
                          + name.substring(1).replace('_', ' '));
            });
    return keys;
  }

  /** The parts, or this alone. */
  public List<Definition> sections() {
    return parts.isEmpty() ? List.of(this) : parts;
  }

  /** Whether any of its parts has figures about patients. */
  public boolean countsPatients() {
    return comparesPeriods()
        || sections().stream().anyMatch(part -> part.hasFigures() && part.isPersonal());
  }

  public boolean comparesPeriods() {
    return header.has("figures")
        || header.has("summary")
        || parts.stream().anyMatch(Definition::comparesPeriods);
  }

  private boolean isMadeOfOthers() {
    return header.has("figures") || header.has("summary") || header.has("explains");
  }

  /** The common options, such as {@code patient}, that it cannot run without. */
  public List<String> requiredOptions() {
    return header.texts("requires");
  }

  public boolean isPersonal() {
    return !header.has("personal") || header.flag("personal");
  }

  public boolean hasFigures() {
    return header.has("group");
  }

  public Optional<RuleSelection> rules() {
    return Stream.concat(Stream.of(this), parts.stream())
        .filter(definition -> definition.header.has("rules"))
        .findFirst()
        .map(definition -> RuleSelection.parse(definition.header.get("rules")));
  }

  public Set<String> parametersUsed() {
    return parametersUsed.get();
  }

  private Set<String> findParametersUsed() {
    return QueryText.parameters(String.join("\n", query, header.text("where", ""), expressions()));
  }

  /** The SQL of all figures and groups. */
  public String expressions() {
    return Stream.concat(
            columns.stream().map(ColumnSpec::measure).filter(Objects::nonNull).map(Measure::value),
            groups.stream().map(GroupSpec::value))
        .collect(Collectors.joining("\n"));
  }

  public Yaml header() {
    return header;
  }

  public String query() {
    return query;
  }

  public List<ColumnSpec> columns() {
    return columns;
  }

  public List<GroupSpec> groups() {
    return groups;
  }

  /** The same figures, and some more, as one total. */
  public Definition ungrouped(List<ColumnSpec> added) {
    Map<String, Yaml> entries = new LinkedHashMap<>(header.entries());
    entries.put("group", header.withEntries(Map.of()));
    entries.keySet().removeAll(Set.of("sort", "total"));
    return new Definition(id, file, header.withEntries(entries), query, parts, added);
  }
}
