package no.helserapport.report.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.document.Row;
import no.helserapport.report.definition.GroupSpec;
import no.helserapport.report.definition.Measure;
import no.helserapport.report.records.Records;
import no.helserapport.support.Yaml;

/**
 * The one query behind a table of figures. Rows, subtotals and the total are each computed from the
 * records, so that a patient in two units counts once in their sum.
 */
public final class FigureTableSql {
  /**
   * One breakdown of the records.
   *
   * @param keys how many of the groups it is broken down by
   * @param upTheTree whether a record counts in every unit above its own too
   */
  public record Level(Row.Kind kind, int keys, boolean upTheTree) {}

  private final Records records;
  private final List<GroupSpec> groups;
  private final List<FigureColumn> figures;
  private final Headcounts people;

  /**
   * Whether each person's records are merged first, which spares a sort for each count of people.
   */
  private final boolean byPerson;

  FigureTableSql(
      Records records, List<GroupSpec> groups, List<FigureColumn> figures, Headcounts people) {
    this.records = records;
    this.groups = groups;
    this.figures = figures;
    this.people = people;
    List<Measure> measures = figures.stream().map(FigureColumn::measure).toList();
    this.byPerson =
        (people.areCounted() || measures.stream().anyMatch(Measure::countsPatients))
            && measures.stream().allMatch(Measure::canBeMergedByPerson);
  }

  public List<Level> levels() {
    List<Level> levels = new ArrayList<>();
    boolean all = records.selection().allLevels();
    if (!groups.isEmpty()) {
      levels.add(new Level(Row.Kind.DATA, groups.size(), all));
    }
    if (records.definition().header().flag("subtotals")) {
      for (int keys = groups.size() - 1; keys > 0; keys--) {
        levels.add(
            new Level(Row.Kind.SUBTOTAL, keys, all || (keys == 1 && groups.get(0).isUnit())));
      }
    }
    Yaml header = records.definition().header();
    if (groups.isEmpty() || !header.has("total") || header.flag("total")) {
      levels.add(new Level(Row.Kind.TOTAL, 0, false));
    }
    return levels;
  }

  /**
   * Gives the level's number, the unit's depth, each group's key, text and path, the figures, and
   * any headcounts.
   */
  String query() {
    List<Level> levels = levels();
    String breakdowns =
        IntStream.range(0, levels.size())
            .mapToObj(i -> breakdown(i, levels.get(i)))
            .collect(Collectors.joining(" union all "));
    FigureLabels labels = new FigureLabels(records, groups, figures);
    List<String> selected = new ArrayList<>(List.of("f.niva", depth()));
    StringBuilder names = new StringBuilder();
    for (int i = 0; i < groups.size(); i++) {
      selected.add("f.k" + i);
      selected.add(labels.text(i));
      selected.add(path("f.k" + i));
      if (groups.get(i).names() != null) {
        names.append(
            groups.get(i).isUnit()
                ? " left join enhet_periode n%d on n%1$d.id = f.k%1$d and f.navnedag between n%1$d.fra_dato and n%1$d.til_dato"
                    .formatted(i)
                : " left join %s n%d on n%2$d.id = f.k%2$d".formatted(groups.get(i).names(), i));
      }
    }
    IntStream.range(0, figures.size()).forEach(i -> selected.add("f.m" + i));
    if (people.areCounted()) {
      selected.add("f.personer");
    }
    if (unitGroup() >= 0) {
      // A unit has the name and the place that it had for the last of its records.
      breakdowns =
          "select *, max(dag) over (partition by k%d) as navnedag from (%s) f"
              .formatted(unitGroup(), breakdowns);
    }
    return "with r as (%s) select %s from (%s) f %s order by %s"
        .formatted(
            mergedRecords(),
            String.join(", ", selected),
            breakdowns,
            names,
            String.join(", ", labels.order()));
  }

  /** A key as text, by which a record is traced to its row. */
  public static String path(String key) {
    return "quote_nullable(" + key + ")";
  }

  /** What the lines need of each record, besides their keys. */
  private List<Measure.Term> terms() {
    List<Measure.Term> terms = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      String order = groups.get(i).order();
      if (order != null) {
        terms.add(new Measure.Term("o" + i, records.bind(order), "min"));
      }
    }
    IntStream.range(0, figures.size())
        .forEach(i -> terms.addAll(figures.get(i).measure().terms("t" + i, byPerson)));
    terms.addAll(people.terms());
    return terms;
  }

  /** The records, merged as far as can be, so that each level reads little. */
  private String mergedRecords() {
    List<Measure.Term> terms = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      terms.add(
          new Measure.Term("g" + i, "(" + records.bind(groups.get(i).grouping()) + ")", null));
    }
    if (unitGroup() >= 0) {
      terms.add(new Measure.Term("dag", records.stretch(), null));
    }
    if (byPerson || people.areCounted()) {
      terms.add(new Measure.Term(Headcounts.PERSON, records.person(), null));
    }
    terms.addAll(terms());
    // A median needs every value as often as it occurs.
    boolean merged =
        (!groups.isEmpty() || byPerson)
            && figures.stream().noneMatch(figure -> figure.measure().kind() == Measure.Kind.MEDIAN);
    List<String> columns = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    for (Measure.Term term : terms) {
      boolean folded = merged && term.fold() != null;
      columns.add((folded ? term.fold() : "") + "(" + term.value() + ") as " + term.name());
      if (!folded) {
        keys.add(String.valueOf(columns.size()));
      }
    }
    return "select %s from (%s) r %s"
        .formatted(
            String.join(", ", columns),
            records.sql(),
            merged ? "group by " + String.join(", ", keys) : "");
  }

  private String breakdown(int number, Level level) {
    List<String> keys = keys(level);
    String rows = "r " + unitsAbove(level);
    if (byPerson && (level.keys() < groups.size() || unitGroup() >= 0)) {
      rows = "(" + rowForEachPerson(keys, rows) + ") r";
      keys = IntStream.range(0, keys.size()).mapToObj(i -> "g" + i).toList();
    }
    List<String> columns =
        new ArrayList<>(List.of(number + " as niva", keys.size() + " as nokler"));
    for (int i = 0; i < groups.size(); i++) {
      boolean kept = i < keys.size();
      columns.add((kept ? groups.get(i).valueOf(keys.get(i)) : "null") + " as k" + i);
      if (groups.get(i).order() != null) {
        columns.add((kept ? "min(o" + i + ")" : "null") + " as o" + i);
      }
    }
    if (unitGroup() >= 0) {
      columns.add("max(r.dag) as dag");
    }
    IntStream.range(0, figures.size())
        .forEach(i -> columns.add(figures.get(i).measure().sql("t" + i, byPerson) + " as m" + i));
    if (people.areCounted()) {
      columns.add(people.counts(byPerson) + " as personer");
    }
    return "select %s from %s group by %s"
        .formatted(
            String.join(", ", columns), rows, keys.isEmpty() ? "()" : String.join(", ", keys));
  }

  private String rowForEachPerson(List<String> keys, String rows) {
    List<String> columns = new ArrayList<>();
    IntStream.range(0, keys.size()).forEach(i -> columns.add(keys.get(i) + " as g" + i));
    if (unitGroup() >= 0) {
      columns.add("max(r.dag) as dag");
    }
    terms().forEach(term -> columns.add("%s(%s) as %2$s".formatted(term.fold(), term.name())));
    return "select %s from %s group by %s"
        .formatted(
            String.join(", ", columns),
            rows,
            Stream.concat(keys.stream(), Stream.of(Headcounts.PERSON))
                .collect(Collectors.joining(", ")));
  }

  private List<String> keys(Level level) {
    return IntStream.range(0, level.keys())
        .mapToObj(i -> countsAbove(level, i) ? "coalesce(t.over_id, g" + i + ")" : "g" + i)
        .toList();
  }

  private String unitsAbove(Level level) {
    return IntStream.range(0, level.keys())
        .filter(i -> countsAbove(level, i))
        .mapToObj(
            i ->
                "left join (%s) t on t.enhet_id = g%d and t.dag = r.dag"
                    .formatted(records.selection().tree().paths(), i))
        .reduce("", (earlier, last) -> last);
  }

  private boolean countsAbove(Level level, int group) {
    return level.upTheTree() && groups.get(group).isUnit();
  }

  /** The position of the group by unit, or -1. */
  public int unitGroup() {
    return groups.stream().map(GroupSpec::isUnit).toList().indexOf(true);
  }

  private String depth() {
    int unit = unitGroup();
    return unit >= 0 && records.selection().allLevels() ? "n" + unit + ".niva" : "0";
  }
}
