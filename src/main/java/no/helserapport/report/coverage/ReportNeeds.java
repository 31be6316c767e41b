package no.helserapport.report.coverage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.report.definition.ColumnSpec;
import no.helserapport.report.definition.DeclaredNeeds;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.GroupSpec;
import no.helserapport.report.definition.Measure;
import no.helserapport.report.needs.Need;
import no.helserapport.report.needs.QueryNeeds;
import no.helserapport.report.needs.Relation;
import no.helserapport.report.records.RecordQuery;
import no.helserapport.report.records.Selection;
import no.helserapport.store.QueryText;
import no.helserapport.support.Yaml;

/**
 * What a report needs of the extract.
 *
 * @param rows to have any records
 * @param figures for each figure to be other than 0 or empty, by its declared key
 * @param vouched for each figure to be true even when it is not 0
 * @param groups for each group to tell records apart
 * @param tables those that the records, or one of the figures, cannot do without
 */
record ReportNeeds(
    Need rows,
    Map<String, Need> figures,
    Map<String, Need> vouched,
    List<Need> groups,
    Set<String> tables) {
  static final ReportNeeds NONE =
      new ReportNeeds(Need.NOTHING, Map.of(), Map.of(), List.of(), Set.of());

  static ReportNeeds of(RecordQuery query, QueryNeeds needs) {
    Definition definition = query.definition();
    List<ColumnSpec> specs = figuresOf(definition, query.selection());
    List<GroupSpec> groups = groupsOf(definition, query.selection());

    List<String> expressions = new ArrayList<>();
    for (ColumnSpec spec : specs) {
      Measure measure = Objects.requireNonNull(spec.measure());
      Yaml declared = definition.header().section("columns").section(spec.key());
      expressions.addAll(List.of(measure.value(), spec.eachOf(), declared.text("count", "true")));
    }
    groups.forEach(group -> expressions.add(group.value()));
    String columns =
        IntStream.range(0, expressions.size())
            .mapToObj(i -> "(" + expressions.get(i) + ") as c" + i)
            .collect(Collectors.joining(", "));
    Relation read =
        needs.of(
            "select %s from (%s) r"
                .formatted(
                    QueryText.bind(columns, query.constants()),
                    query.rowsAnywhere(
                        query.selection().period(), query.ownDay().orElse(query.lastDay()))));
    Need ofAll = DeclaredNeeds.of(definition.header());
    Map<String, Need> figures = new HashMap<>();
    Map<String, Need> vouched = new HashMap<>();
    int position = 1;
    for (ColumnSpec spec : specs) {
      Need own =
          Need.all(
              ofAll, DeclaredNeeds.of(definition.header().section("columns").section(spec.key())));
      figures.put(
          spec.key(),
          Need.all(
              read.rows(),
              own,
              read.column(position).positive(),
              read.column(position + 1).present()));
      vouched.put(spec.key(), Need.all(own, read.column(position + 2).telling()));
      position += 3;
    }
    Need rows = Need.all(read.rows(), ofAll);
    return new ReportNeeds(
        rows,
        figures,
        vouched,
        IntStream.range(position, position + groups.size())
            .mapToObj(i -> read.column(i).present())
            .toList(),
        essential(rows, figures.values()));
  }

  /** The same for all tables that have the same basis, as many of a workbook's do. */
  static String keyOf(Definition definition, Selection selection) {
    Yaml header = definition.header();
    return List.of(
            definition.query(),
            header.text("where", ""),
            header.texts("needs"),
            figuresOf(definition, selection),
            groupsOf(definition, selection))
        .toString();
  }

  /**
   * A share follows its parts. That no record has a value is just what a measure of completeness is
   * there to tell.
   */
  private static List<ColumnSpec> figuresOf(Definition definition, Selection selection) {
    return definition.columns().stream()
        .filter(spec -> spec.measure() != null && spec.measure().kind() != Measure.Kind.SHARE)
        .filter(
            spec ->
                !ColumnSpec.isCompleteness(spec.key()) && selection.meets(spec.when(), definition))
        .toList();
  }

  private static List<GroupSpec> groupsOf(Definition definition, Selection selection) {
    return definition.groups().stream()
        .filter(
            group ->
                !group.isUnit()
                    && group.months() == null
                    && selection.meets(group.when(), definition))
        .toList();
  }

  private static Set<String> essential(Need rows, Collection<Need> figures) {
    List<Need> all = new ArrayList<>(List.of(rows));
    all.addAll(figures);
    Set<String> tables = new TreeSet<>();
    all.forEach(
        need ->
            need.lacks(item -> item.column() == null).forEach(item -> tables.add(item.table())));
    tables.removeIf(
        table ->
            all.stream()
                .allMatch(need -> need.lacks(new Need.Item(table, null)::equals).isEmpty()));
    return tables;
  }
}
