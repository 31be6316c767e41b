package no.helserapport.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.document.Row;
import no.helserapport.support.Sql;
import no.helserapport.support.Yaml;

/**
 * The one query behind a table of figures. Rows, subtotals and the total are each computed from the
 * records, so that a patient in two units counts once in their sum.
 */
final class FiguresSql {
  /**
   * One breakdown of the records.
   *
   * @param keys how many of the groups it is broken down by
   * @param upTheTree whether a record counts in every unit above its own too
   */
  record Level(Row.Kind kind, int keys, boolean upTheTree) {}

  private final Records records;
  private final List<GroupSpec> groups;
  private final List<Figure> figures;

  FiguresSql(Records records, List<GroupSpec> groups, List<Figure> figures) {
    this.records = records;
    this.groups = groups;
    this.figures = figures;
  }

  List<Level> levels() {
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
   * Gives the level's number, the unit's depth, each group's key, text and path, and the figures.
   */
  String query() {
    List<Level> levels = levels();
    String breakdowns =
        IntStream.range(0, levels.size())
            .mapToObj(i -> breakdown(i, levels.get(i)))
            .collect(Collectors.joining(" union all "));
    List<String> selected = new ArrayList<>(List.of("f.niva", depth()));
    StringBuilder names = new StringBuilder();
    for (int i = 0; i < groups.size(); i++) {
      selected.add("f.k" + i);
      selected.add(text(i));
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
    if (unitGroup() >= 0) {
      // A unit has the name and the place that it had for the last of its records.
      breakdowns =
          "select *, max(dag) over (partition by k%d) as navnedag from (%s) f"
              .formatted(unitGroup(), breakdowns);
    }
    return "with r as (%s) select %s from (%s) f %s order by %s"
        .formatted(
            terms(), String.join(", ", selected), breakdowns, names, String.join(", ", order()));
  }

  /** A key as text, by which a record is traced to its row. */
  static String path(String key) {
    return "quote_nullable(" + key + ")";
  }

  /**
   * What the figures need of the records, merged as far as can be, so that each level reads little.
   */
  private String terms() {
    List<Measure.Term> terms = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      terms.add(
          new Measure.Term("g" + i, "(" + records.bind(groups.get(i).grouping()) + ")", null));
      String order = groups.get(i).order();
      if (order != null) {
        terms.add(new Measure.Term("o" + i, records.bind(order), "min"));
      }
    }
    if (unitGroup() >= 0) {
      terms.add(new Measure.Term("dag", records.stretch(), null));
    }
    IntStream.range(0, figures.size())
        .forEach(i -> terms.addAll(figures.get(i).measure().terms("t" + i)));
    // A median needs every value as often as it occurs.
    boolean merged =
        !groups.isEmpty()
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
    List<String> columns =
        new ArrayList<>(List.of(number + " as niva", level.keys() + " as nokler"));
    List<String> keys = new ArrayList<>();
    String join = "";
    for (int i = 0; i < groups.size(); i++) {
      boolean kept = i < level.keys();
      String key = "g" + i;
      if (kept && groups.get(i).isUnit() && level.upTheTree()) {
        join =
            "left join (%s) t on t.enhet_id = %s and t.dag = r.dag"
                .formatted(records.selection().tree().paths(), key);
        key = "coalesce(t.over_id, " + key + ")";
      }
      if (kept) {
        keys.add(key);
      }
      columns.add((kept ? groups.get(i).valueOf(key) : "null") + " as k" + i);
      if (groups.get(i).order() != null) {
        columns.add((kept ? "min(o" + i + ")" : "null") + " as o" + i);
      }
    }
    if (unitGroup() >= 0) {
      columns.add("max(r.dag) as dag");
    }
    IntStream.range(0, figures.size())
        .forEach(i -> columns.add(figures.get(i).measure().sql("t" + i) + " as m" + i));
    return "select %s from r %s group by %s"
        .formatted(
            String.join(", ", columns), join, keys.isEmpty() ? "()" : String.join(", ", keys));
  }

  /** The position of the group by unit, or -1. */
  int unitGroup() {
    return groups.stream().map(GroupSpec::isUnit).toList().indexOf(true);
  }

  private String depth() {
    int unit = unitGroup();
    return unit >= 0 && records.selection().allLevels() ? "n" + unit + ".niva" : "0";
  }

  private String text(int i) {
    return groups.get(i).hasOthers() && groups.get(i).hasText()
        ? "case when %s then %s else %s end"
            .formatted(isOthers(i), Sql.literal(RareLabels.OTHERS), ownText(i))
        : ownText(i);
  }

  private static String isOthers(int i) {
    return "f.k" + i + " is not distinct from " + Sql.literal(RareLabels.OTHERS);
  }

  private String ownText(int i) {
    GroupSpec group = groups.get(i);
    if (group.names() != null) {
      return "coalesce(n%d.navn, 'Ukjent (' || f.k%1$d || ')' collate \"default\", 'Ikke oppgitt') collate norsk"
          .formatted(i);
    }
    if (group.text() != null) {
      String keys =
          IntStream.range(0, groups.size())
              .mapToObj(k -> "f.k" + k + " as " + Sql.identifier(groups.get(k).key()))
              .collect(Collectors.joining(", "));
      return "(select (%s)::text from (select %s) g)"
          .formatted(records.bindAlone(group.text()), keys);
    }
    return group.hasText() ? Legend.textOf("f.k" + i, group.codeLists()) : "null";
  }

  private List<String> order() {
    Map<String, String> sortable = new HashMap<>();
    for (int i = 0; i < groups.size(); i++) {
      sortable.put(
          groups.get(i).key(), groups.get(i).hasText() ? Legend.order("f.k" + i) : "f.k" + i);
      if (groups.get(i).hasText()) {
        sortable.put(groups.get(i).textKey(), "(" + text(i) + ") collate norsk");
      }
    }
    IntStream.range(0, figures.size())
        .forEach(i -> sortable.put(figures.get(i).column().key(), sortValue(i)));
    List<String> order = new ArrayList<>(List.of("f.nokler = 0"));
    for (SortOrder.Key key : SortOrder.of(records, sortable.keySet())) {
      String value = sortable.getOrDefault(key.column(), "null::text");
      // The order of the rows would tell of the hidden figures.
      if (!records.selection().protection().hidesFigures() || !value.contains("f.m")) {
        order.add(key.sql(value, false));
      }
    }
    IntStream.range(0, groups.size()).forEach(i -> order.addAll(naturalOrder(i)));
    return order;
  }

  private String sortValue(int position) {
    List<String> keys = figures.stream().map(figure -> figure.column().key()).toList();
    List<Integer> parts =
        figures.get(position).measure().parts().stream().map(keys::indexOf).toList();
    return switch (parts.size()) {
      case 2 -> "f.m%d::numeric / nullif(f.m%d, 0)".formatted(parts.get(0), parts.get(1));
      case 1 -> "f.m" + parts.get(0);
      default -> "f.m" + position;
    };
  }

  /** A sum follows the rows that it sums. */
  private List<String> naturalOrder(int i) {
    GroupSpec group = groups.get(i);
    List<String> order = new ArrayList<>(List.of("f.nokler <= " + i));
    if (group.hasOthers()) {
      order.add(isOthers(i));
    }
    if (group.isUnit() && i == 0 && groups.size() > 1 && !records.selection().allLevels()) {
      order.add("case when f.nokler = 1 then n0.siste else n0.rekkefolge end, -n0.niva");
    } else if (group.isUnit()) {
      order.add("n" + i + ".rekkefolge");
    } else if (group.order() != null) {
      order.add("f.o" + i);
    } else if (group.names() != null) {
      order.add("n" + i + ".navn collate norsk");
    } else if (group.hasText() || group.hasOthers()) {
      order.add(Legend.order("f.k" + i));
    }
    order.add("f.k" + i);
    return order;
  }
}
