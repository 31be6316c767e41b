package no.helserapport.report.figures;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import no.helserapport.document.Column;
import no.helserapport.report.definition.GroupSpec;
import no.helserapport.report.records.Records;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/** Gives a month with nothing to count its row, so that a chart does not skip it. */
final class EmptyMonths {
  private EmptyMonths() {}

  static List<FigureTable.Line> filledIn(
      List<FigureTable.Line> lines, Records records, List<FigureColumn> figures) {
    List<GroupSpec> groups = records.groups();
    if (groups.size() != 1
        || groups.get(0).months() == null
        || records.selection().options().containsKey("sort")) {
      return lines;
    }
    TreeMap<YearMonth, FigureTable.Line> months = new TreeMap<>();
    List<FigureTable.Line> others = new ArrayList<>();
    for (FigureTable.Line line : lines) {
      if (line.keys().get(0) instanceof String month) {
        months.put(YearMonth.parse(month), line);
      } else {
        others.add(line);
      }
    }
    if (months.isEmpty()) {
      return lines;
    }
    Period period = records.selection().period();
    YearMonth first =
        period.from().equals(Period.EARLIEST) ? months.firstKey() : YearMonth.from(period.from());
    YearMonth last =
        YearMonth.from(
            Collections.min(List.of(period.to(), records.snapshot().now().toLocalDate())));
    FigureTable.Line model = months.firstEntry().getValue();
    for (YearMonth month = first; !month.isAfter(last); month = month.plusMonths(1)) {
      months.computeIfAbsent(month, empty -> line(empty.toString(), model, figures));
    }
    return Stream.concat(months.values().stream(), others.stream()).toList();
  }

  private static FigureTable.Line line(
      String month, FigureTable.Line model, List<FigureColumn> figures) {
    List<@Nullable Object> values = new ArrayList<>();
    for (FigureColumn figure : figures) {
      Object zero =
          figure.column().type() == Column.Type.INTEGER
              ? Long.valueOf(0)
              : (Object) BigDecimal.ZERO;
      values.add(figure.measure().addsUp() ? zero : null);
    }
    return new FigureTable.Line(
        model.level(), 0, Arrays.asList(month), model.texts(), List.of("'" + month + "'"), values);
  }
}
