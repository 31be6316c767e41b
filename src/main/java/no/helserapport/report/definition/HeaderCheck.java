package no.helserapport.report.definition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import no.helserapport.account.Role;
import no.helserapport.document.Chart;
import no.helserapport.document.Section;
import no.helserapport.rules.RuleSelection;
import no.helserapport.store.SqlFile;
import no.helserapport.support.Period;
import no.helserapport.support.Yaml;

/**
 * Finds the mistakes in a report's header that would otherwise pass in silence, or show only under
 * some options. What depends on the query's columns is checked when it runs.
 */
final class HeaderCheck {
  /** A part has the period, units and patient of its report. */
  private static final List<String> FIXABLE = List.of("levels", "sort", "cohort");

  private final Catalog catalog;
  private final Definition definition;
  private final Yaml header;

  private HeaderCheck(Catalog catalog, Definition definition) {
    this.catalog = catalog;
    this.definition = definition;
    this.header = definition.header();
  }

  static void run(Definition report, Catalog catalog) {
    HeaderCheck whole = new HeaderCheck(catalog, report);
    whole.check();
    for (Definition part : report.sections()) {
      if (!part.equals(report)) {
        new HeaderCheck(catalog, part).check();
      }
      WhenClause.check(part.header(), report.parameters());
      catalog
          .entries(part.header(), "figures")
          .forEach(entry -> WhenClause.check(entry, report.parameters()));
    }
    if (report.file().siteOwn() && report.file().read().header().has("shows_blocked")) {
      throw report
          .header()
          .get("shows_blocked")
          .mistake("only a built-in report may show what is blocked");
    }
  }

  /**
   * Refuses an option that is neither one of the common ones nor a parameter, and a wrong value.
   */
  static void options(Yaml given, List<String> common, List<Parameter> parameters) {
    List<String> known = new ArrayList<>(common);
    parameters.forEach(parameter -> known.add(parameter.name()));
    for (Map.Entry<String, Yaml> option : given.entries().entrySet()) {
      String name = option.getKey();
      Yaml value = option.getValue();
      if (!known.contains(name) && ReportRequest.COMMON_OPTIONS.contains(name)) {
        throw value.mistake("'" + name + "' cannot be set here, only for the whole report");
      }
      parameters.stream()
          .filter(parameter -> parameter.name().equals(name))
          .forEach(parameter -> parameter.check(value.text(), value));
    }
    given.allowOnly(known.toArray(String[]::new));
    if (given.has("levels")) {
      given.get("levels").among("level", List.of("lowest", "all"));
    }
    Stream.of("from", "to").forEach(name -> given.date(name, Period.EARLIEST));
    Stream.of("suppress", "round").forEach(given::flag);
  }

  private void check() {
    List<String> roles = Arrays.stream(Role.values()).map(Role::word).toList();
    Stream.of("audience", "download")
        .flatMap(key -> header.list(key).stream())
        .forEach(role -> role.among("role", roles));
    for (String key : List.of("parameters", "columns", "group", "sort_names", "tables")) {
      if (!header.section(key).isMapping()) {
        throw header.get(key).mistake("'" + key + "' takes keys with values");
      }
    }
    Stream.of("personal", "total", "appendix", "optional").forEach(header::flag);
    Stream.of("months", "lag_days").forEach(key -> header.integer(key, 0));
    header.choice("layout", Section.Layout.TABLE);
    header.choice("compare", EarlierPeriod.LAST_YEAR);
    if (header.has("explains")) {
      header.get("explains").among("value", List.of("figures"));
    }
    Indicator.allOf(definition, catalog);
    rules();
    DeclaredNeeds.of(header);
    header.section("columns").entries().values().forEach(DeclaredNeeds::of);
    options();
    Stream.of("columns", "group")
        .flatMap(key -> header.section(key).entries().values().stream())
        .forEach(column -> WhenClause.check(column, definition.parameters()));
    chart();
    if (definition.hasFigures()) {
      figures();
    } else if (header.has("subtotals")) {
      header.get("subtotals").among("column", definition.columnLabels().keySet());
    }
  }

  private void rules() {
    if (header.has("rules")) {
      Yaml rules = header.get("rules");
      RuleSelection.parse(rules);
      List<SqlFile> files = catalog.ruleFiles();
      List<String> areas =
          Stream.concat(files.stream().map(SqlFile::area), Stream.of("site")).toList();
      rules.list("areas").forEach(area -> area.among("area", areas));
      rules.list("ids").forEach(id -> id.among("rule", files.stream().map(SqlFile::id).toList()));
    }
  }

  private void options() {
    List<Parameter> reached = new ArrayList<>();
    for (Definition section :
        Stream.concat(Stream.of(definition), definition.sections().stream()).distinct().toList()) {
      reached.addAll(section.parameters());
      for (Yaml entry : catalog.entries(section.header(), "figures")) {
        Definition source = referred(entry);
        if (section.equals(definition)) {
          keyFigure(entry, source);
        }
        reached.addAll(source.parameters());
      }
    }
    header
        .section("tables")
        .entries()
        .values()
        .forEach(entry -> reached.addAll(referred(entry).parameters()));
    options(header.section("with"), FIXABLE, reached);
    options(header.section("defaults"), ReportRequest.COMMON_OPTIONS, reached);
    List<String> names = new ArrayList<>(ReportRequest.COMMON_OPTIONS);
    definition.parameters().forEach(parameter -> names.add(parameter.name()));
    header.list("requires").forEach(name -> name.among("option", names));
  }

  private Definition referred(Yaml entry) {
    Definition source = catalog.referredTo(entry.get("report"), definition.file());
    options(entry.section("with"), FIXABLE, source.parameters());
    return source;
  }

  private void chart() {
    Yaml chart = header.section("chart");
    if (chart.isText()) {
      chart.among("chart", List.of("none"));
    } else if (header.has("chart")) {
      chart.allowOnly("kind", "title", "category", "series").choice("kind", Chart.Kind.BAR);
      if (!definition.columns().isEmpty()) {
        chart.list("series").forEach(key -> definition.requireColumn(key.text(), key));
        definition.requireColumn(chart.text("category"), chart.get("category"));
      }
    }
  }

  private void figures() {
    header.flag("subtotals");
    for (Yaml column : header.section("columns").entries().values()) {
      Stream.of("share", "rate")
          .flatMap(key -> column.list(key).stream())
          .forEach(part -> definition.requireColumn(part.text(), part));
    }
    for (Yaml key : header.list("sort")) {
      String name = key.text().split(":", -1)[0];
      if (!header.section("sort_names").has(name)) {
        definition.requireColumn(name, key);
      }
    }
  }

  /** Refuses a key figure that its report cannot answer. */
  private static void keyFigure(Yaml entry, Definition report) {
    entry.allowOnly(
        "report",
        "column",
        "label",
        "with",
        "definition",
        "completeness",
        "lag_days",
        "when",
        "suffix");
    if (!report.hasFigures()) {
      throw entry.mistake("'" + report.id() + "' is not a table of figures");
    }
    report.requireColumn(entry.text("column"), entry.get("column"));
    entry.integer("lag_days", 0);
    entry.section("completeness").allowOnly("label", "count", "of");
  }
}
