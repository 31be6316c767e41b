package no.helserapport.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.document.Row;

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

  FiguresSql(Records records, List<Figure> figures) {
    this.records = records;
    this.groups = records.definition().groups();
    this.figures = figures;
  }

  List<Level> levels() {
    List<Level> levels = new ArrayList<>();
    boolean all = records.selection().allLevels();
    if (!groups.isEmpty()) {
      levels.add(new Level(Row.Kind.DATA, groups.size(), all));
    }
    if (records.definition().header().flag("subtotals")
        && !records.selection().options().containsKey("sort")) {
      for (int keys = groups.size() - 1; keys > 0; keys--) {
        levels.add(
            new Level(Row.Kind.SUBTOTAL, keys, all || (keys == 1 && groups.get(0).isUnit())));
      }
    }
    levels.add(new Level(Row.Kind.TOTAL, 0, false));
    return levels;
  }

  /** Gives the level's number, the unit's depth, each group's key and text, and the figures. */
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
      if (groups.get(i).names() != null) {
        names.append(" left join %s n%d on n%2$d.id = f.k%2$d".formatted(groups.get(i).names(), i));
      }
    }
    IntStream.range(0, figures.size()).forEach(i -> selected.add("f.m" + i));
    return "with r as (%s) select %s from (%s) f %s order by %s"
        .formatted(
            records.sql(),
            String.join(", ", selected),
            breakdowns,
            names,
            String.join(", ", order()));
  }

  /** The records of one level, as {@code r}, with its keys as {@code _k0} and so on. */
  String keyed(Level level) {
    List<String> columns = new ArrayList<>(List.of("r.*"));
    String join = "";
    for (int i = 0; i < groups.size(); i++) {
      String value = "(" + records.bind(groups.get(i).value()) + ")";
      if (groups.get(i).isUnit() && level.upTheTree() && i < level.keys()) {
        // Units above the selection, or above the user's own, would show only a part of their sum.
        String within =
            records.selection().units() == null
                ? "ser_enhet(over_id)"
                : records.bind("over_id = any(:units)");
        join =
            " left join (select enhet_id as _under, over_id as _over from enhet_tre where %s) t on t._under = %s"
                .formatted(within, value);
        value = "coalesce(t._over, " + value + ")";
      }
      columns.add(value + " as _k" + i);
    }
    return "(select " + String.join(", ", columns) + " from r" + join + ") r";
  }

  private String breakdown(int number, Level level) {
    List<String> columns =
        new ArrayList<>(List.of(number + " as niva", level.keys() + " as nokler"));
    List<String> keys = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      String order = groups.get(i).order();
      if (i < level.keys()) {
        keys.add("_k" + i);
      }
      columns.add((i < level.keys() ? "_k" + i : "null") + " as k" + i);
      if (order != null) {
        columns.add((i < level.keys() ? "min(" + records.bind(order) + ")" : "null") + " as o" + i);
      }
    }
    IntStream.range(0, figures.size())
        .forEach(i -> columns.add(figures.get(i).measure().sql() + " as m" + i));
    return "select %s from %s group by %s"
        .formatted(
            String.join(", ", columns),
            keyed(level),
            keys.isEmpty() ? "()" : String.join(", ", keys));
  }

  private String depth() {
    int unit = groups.stream().map(GroupSpec::isUnit).toList().indexOf(true);
    return unit >= 0 && records.selection().allLevels() ? "n" + unit + ".niva" : "0";
  }

  private String text(int i) {
    GroupSpec group = groups.get(i);
    if (group.names() != null) {
      return "coalesce(n%d.navn, 'Ukjent (' || f.k%1$d || ')' collate \"default\", 'Ikke oppgitt') collate norsk"
          .formatted(i);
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
      if (!records.selection().suppress() || !value.contains("f.m")) {
        order.add(key.sql(value, false));
      }
    }
    IntStream.range(0, groups.size()).forEach(i -> order.addAll(naturalOrder(i)));
    return order;
  }

  private String sortValue(int position) {
    Measure measure = figures.get(position).measure();
    List<String> keys = figures.stream().map(figure -> figure.column().key()).toList();
    return measure.kind() == Measure.Kind.SHARE
        ? "f.m%d::numeric / nullif(f.m%d, 0)"
            .formatted(keys.indexOf(measure.parts().get(0)), keys.indexOf(measure.parts().get(1)))
        : "f.m" + position;
  }

  /** A sum follows the rows that it sums. */
  private List<String> naturalOrder(int i) {
    GroupSpec group = groups.get(i);
    List<String> order = new ArrayList<>(List.of("f.nokler <= " + i));
    if (group.isUnit() && i == 0 && groups.size() > 1 && !records.selection().allLevels()) {
      order.add("case when f.nokler = 1 then n0.siste else n0.rekkefolge end, -n0.niva");
    } else if (group.isUnit()) {
      order.add("n" + i + ".rekkefolge");
    } else if (group.order() != null) {
      order.add("f.o" + i);
    } else if (group.names() != null) {
      order.add("n" + i + ".navn collate norsk");
    } else if (group.hasText()) {
      order.add(Legend.order("f.k" + i));
    }
    order.add("f.k" + i);
    return order;
  }
}
