package no.helserapport.report.keyfigures;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import no.helserapport.report.definition.ColumnSpec;
import no.helserapport.report.definition.Measure;
import no.helserapport.report.figures.FigureColumn;
import no.helserapport.report.figures.FigureTable;
import no.helserapport.report.figures.OpenedFigure;
import no.helserapport.support.Period;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * One entry under {@code figures}: a column of another report, as a total for two periods.
 *
 * @param number its place among the entries
 */
public record KeyFigure(Yaml entry, int number, FigureTable current, FigureTable earlier) {
  /** The columns of a table of key figures that have records behind them. */
  static final Set<String> CELLS =
      Set.of("verdi", "teller", "nevner", "forrige", "forrige_teller", "forrige_nevner");

  /** The figures that an entry's {@code completeness} adds to the report that it is taken from. */
  static List<ColumnSpec> completenessColumns(Yaml entry, int number) {
    if (!entry.has("completeness")) {
      return List.of();
    }
    Yaml declared = entry.get("completeness");
    String key = completenessKey(number);
    Measure whole = Measure.count(declared.text("of", "true"));
    return List.of(
        ColumnSpec.figure(key + "_teller", whole.and(declared.text("count"))),
        ColumnSpec.figure(key + "_nevner", whole),
        ColumnSpec.figure(
            key,
            new Measure(
                Measure.Kind.SHARE,
                "",
                "true",
                List.of(key + "_teller", key + "_nevner"),
                null,
                Measure.PERCENT)));
  }

  private static String completenessKey(int number) {
    return ColumnSpec.COMPLETENESS + number;
  }

  String completenessKey() {
    return completenessKey(number);
  }

  String key() {
    return entry.text("column");
  }

  Period period() {
    return current.records().selection().period();
  }

  /** One of its {@link #CELLS}; any other name stands for the figure itself. */
  OpenedFigure open(String cell) {
    String asked = CELLS.contains(cell) ? cell : "verdi";
    List<String> parts = figure().measure().parts();
    String column =
        parts.size() < 2
            ? key()
            : asked.endsWith("teller")
                ? parts.get(0)
                : asked.endsWith("nevner") ? parts.get(1) : key();
    return new OpenedFigure(asked.startsWith("forrige") ? earlier : current, column, null);
  }

  boolean isWithheld() {
    List<@Nullable Object> values = values(current, key());
    return figure().measure().parts().size() == 2
        ? values.subList(1, 3).contains(null)
        : figure().measure().addsUp() && values.get(0) == null;
  }

  FigureColumn figure() {
    return current.figures().get(current.indexOf(key()));
  }

  boolean isShare() {
    return figure().measure().kind() == Measure.Kind.SHARE;
  }

  String label() {
    return entry.text("label", figure().column().fullLabel())
        + entry.text("suffix", "")
        + (figure().measure().isPercent() ? " (%)" : "");
  }

  String definition() {
    return entry.text("definition", current.records().definition().explanation());
  }

  /** A total, and if it is a share its numerator and denominator. */
  static List<@Nullable Object> values(FigureTable table, String key) {
    int position = table.indexOf(key);
    List<String> parts = table.figures().get(position).measure().parts();
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(table.value(table.total(), position));
    for (int i = 0; i < 2; i++) {
      cells.add(parts.size() < 2 ? null : table.value(table.total(), table.indexOf(parts.get(i))));
    }
    return cells;
  }
}
