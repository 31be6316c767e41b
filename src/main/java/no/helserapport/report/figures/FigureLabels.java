package no.helserapport.report.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.report.definition.GroupSpec;
import no.helserapport.report.records.Legend;
import no.helserapport.report.records.Records;
import no.helserapport.report.records.SortOrder;
import no.helserapport.support.Sql;

/** The SQL that names and orders the lines {@code f} of a {@link FigureTableSql} query. */
record FigureLabels(Records records, List<GroupSpec> groups, List<FigureColumn> figures) {
  String text(int i) {
    return groups.get(i).hasOthers() && groups.get(i).hasText()
        ? "case when %s then %s else %s end"
            .formatted(isOthers(i), Sql.literal(GroupSpec.OTHERS), ownText(i))
        : ownText(i);
  }

  private static String isOthers(int i) {
    return "f.k" + i + " is not distinct from " + Sql.literal(GroupSpec.OTHERS);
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

  List<String> order() {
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
