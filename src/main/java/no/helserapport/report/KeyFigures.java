package no.helserapport.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import no.helserapport.document.Column;
import no.helserapport.document.Hidden;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.support.Period;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/** A part that sets other reports' totals against those of an earlier period. */
final class KeyFigures {
  private enum Comparison {
    LAST_YEAR,
    PREVIOUS_PERIOD
  }

  private record Pair(Figures current, Figures earlier) {}

  private final Definition part;
  private final Period period;
  private final Period earlier;
  private final Map<String, Pair> totals = new LinkedHashMap<>();

  KeyFigures(
      Definition part,
      Selection selection,
      Catalog catalog,
      BiFunction<Definition, Selection, Figures> compute) {
    this.part = part;
    this.period = selection.period();
    this.earlier =
        part.header().choice("compare", Comparison.LAST_YEAR) == Comparison.LAST_YEAR
            ? period.lastYear()
            : period.previous();
    for (Yaml figure : part.header().list("figures")) {
      figure.allowOnly("report", "column", "label", "with");
      if (!totals.containsKey(sourceOf(figure))) {
        Definition report = catalog.referredTo(figure.get("report"), part.file());
        if (!report.hasFigures()) {
          throw figure.mistake("'" + report.id() + "' is not a table of figures");
        }
        Selection own = selection.forPart(figure).unsorted();
        totals.put(
            sourceOf(figure),
            new Pair(
                compute.apply(report.ungrouped(), own),
                compute.apply(report.ungrouped(), own.during(earlier))));
      }
    }
  }

  Section section() {
    List<Row> rows = part.header().list("figures").stream().map(this::row).toList();
    boolean hasShares = rows.stream().anyMatch(row -> row.cells().get(3) != null);
    List<Column> columns =
        new ArrayList<>(
            List.of(
                new Column(
                    "nokkeltall", "Nøkkeltall", "", Column.Type.TEXT, Column.Display.NORMAL)));
    columns.addAll(columns("verdi", "", period, hasShares));
    columns.addAll(columns("forrige", "forrige_", earlier, hasShares));
    columns.add(new Column("endring", "Endring", "", Column.Type.NUMBER, Column.Display.NORMAL));
    if (!hasShares) {
      rows.forEach(
          row -> Stream.of(6, 5, 3, 2).forEach(position -> row.cells().remove((int) position)));
    }
    return Sections.of(part, true, columns, rows::stream, null, List::of);
  }

  private static List<Column> columns(String key, String prefix, Period period, boolean hasShares) {
    String band = period.describe();
    return hasShares
        ? List.of(
            number(key, "Verdi", band),
            number(prefix + "teller", "Teller", band),
            number(prefix + "nevner", "Nevner", band))
        : List.of(number(key, band, ""));
  }

  private static Column number(String key, String label, String band) {
    return new Column(key, label, band, Column.Type.NUMBER, Column.Display.NORMAL);
  }

  private Row row(Yaml entry) {
    Pair pair = Objects.requireNonNull(totals.get(sourceOf(entry)));
    String key = entry.text("column");
    Column column = pair.current().figures().get(pair.current().indexOf(key)).column();
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(
        entry.text("label", column.fullLabel())
            + (column.type() == Column.Type.PERCENT ? " (%)" : ""));
    addValues(cells, pair.current(), key);
    addValues(cells, pair.earlier(), key);
    cells.add(change(cells.get(1), cells.get(4)));
    return Row.of(cells);
  }

  /** The figure, and for a share its numerator and denominator. */
  private static void addValues(List<@Nullable Object> cells, Figures table, String key) {
    int position = table.indexOf(key);
    List<String> parts = table.figures().get(position).measure().parts();
    cells.add(table.value(table.total(), position));
    for (int i = 0; i < 2; i++) {
      cells.add(parts.isEmpty() ? null : table.value(table.total(), table.indexOf(parts.get(i))));
    }
  }

  private static @Nullable Object change(@Nullable Object now, @Nullable Object before) {
    if (now == Hidden.CELL || before == Hidden.CELL) {
      return Hidden.CELL;
    }
    if (now instanceof Long count && before instanceof Long earlierCount) {
      return count - earlierCount;
    }
    return now == null || before == null
        ? null
        : Figures.decimal(now).subtract(Figures.decimal(before));
  }

  private static String sourceOf(Yaml figure) {
    return figure.text("report")
        + figure.section("with").entries().entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue().text())
            .toList();
  }
}
