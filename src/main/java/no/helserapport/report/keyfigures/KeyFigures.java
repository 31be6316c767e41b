package no.helserapport.report.keyfigures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.document.Column;
import no.helserapport.document.Hidden;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.report.coverage.DataGaps;
import no.helserapport.report.definition.Catalog;
import no.helserapport.report.definition.ColumnSpec;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.EarlierPeriod;
import no.helserapport.report.figures.FigureTable;
import no.helserapport.report.figures.FigureTables;
import no.helserapport.report.records.SectionBuilder;
import no.helserapport.report.records.Selection;
import no.helserapport.support.Period;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/** A part that sets other reports' totals against those of an earlier period. */
public final class KeyFigures {

  /** The entries, by number, that come from the same report and so share its two queries. */
  private record Source(
      List<Integer> numbers, Supplier<FigureTable> now, Supplier<FigureTable> before) {}

  private final Definition part;
  private final Period period;
  private final Period earlier;
  private final List<Yaml> entries;
  private final List<Source> sources = new ArrayList<>();
  private final List<KeyFigure> figures = new ArrayList<>();

  public KeyFigures(
      Definition part,
      List<Yaml> entries,
      Selection selection,
      Catalog catalog,
      FigureTables tables,
      DataGaps gaps) {
    this.part = part;
    this.period = selection.period();
    this.earlier = before(period);
    this.entries = entries;
    Map<String, List<Integer>> bySource =
        IntStream.range(0, entries.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> sourceOf(entries.get(i)), LinkedHashMap::new, Collectors.toList()));
    for (List<Integer> numbers : bySource.values()) {
      Yaml first = entries.get(numbers.get(0));
      Definition report = catalog.referredTo(first.get("report"), part.file());

      List<ColumnSpec> added =
          numbers.stream()
              .flatMap(i -> KeyFigure.completenessColumns(entries.get(i), i).stream())
              .toList();
      Selection own = selection.forPart(first).unsorted().shifted(first, tables.today());
      List<Period> periods = gaps.likeForLike(report, own, before(own.period()));
      sources.add(
          new Source(
              numbers,
              tables.totals(report, added, own.during(periods.get(0)), false),
              tables.totals(report, List.of(), own.during(periods.get(1)), true)));
    }
  }

  /** A part's entries under {@code figures} that the report's options leave in. */
  public static List<Yaml> entries(
      Definition part, Definition report, Selection selection, Catalog catalog) {
    return catalog.entries(part.header(), "figures").stream()
        .filter(entry -> selection.meets(entry.optional("when"), report))
        .toList();
  }

  private Period before(Period current) {
    return part.header().choice("compare", EarlierPeriod.LAST_YEAR) == EarlierPeriod.LAST_YEAR
        ? current.lastYear()
        : current.previous();
  }

  /** An optional part is left out when no figure has anything to tell of either period. */
  public boolean isLeftOut() {
    return part.header().flag("optional")
        && figures.stream()
            .allMatch(
                figure ->
                    figure.current().isBlank(figure.key())
                        && figure.earlier().isBlank(figure.key()));
  }

  /** Takes the figures from their tables, once those are computed. */
  public KeyFigures collect() {
    for (Source source : sources) {
      FigureTable now = source.now().get();
      FigureTable before = source.before().get();
      for (int number : source.numbers()) {
        KeyFigure figure = new KeyFigure(entries.get(number), number, now, before);

        figures.add(figure);
      }
    }
    figures.sort(Comparator.comparingInt(KeyFigure::number));
    return this;
  }

  /** What tells this part from another with the same figures. */
  String suffix() {
    return part.header().text("suffix", "");
  }

  /** Notes that the reader will see the figures. */
  public void print() {
    for (KeyFigure figure : figures) {
      figure.current().print(figure.current().indexOf(figure.key()));
      figure.earlier().print(figure.earlier().indexOf(figure.key()));
    }
  }

  public List<KeyFigure> figures() {
    return figures;
  }

  public Section section() {
    boolean hasShares = figures.stream().anyMatch(KeyFigure::isShare);
    List<Column> columns = new ArrayList<>();
    columns.add(
        new Column("nokkeltall", "Nøkkeltall", "", Column.Type.TEXT, Column.Display.NORMAL));
    columns.addAll(columns("verdi", "", "Perioden", period, hasShares));
    columns.addAll(
        columns(
            "forrige",
            "forrige_",
            earlier.equals(period.lastYear()) ? "Året før" : "Perioden før",
            earlier,
            hasShares));
    columns.add(number("endring", "Endring", ""));
    boolean shifted = figures.stream().anyMatch(figure -> !figure.period().equals(period));
    if (shifted) {
      columns.add(
          new Column("periode", "Annen periode", "", Column.Type.TEXT, Column.Display.NORMAL));
    }
    List<Row> rows =
        figures.stream().map(figure -> row(figure, hasShares ? 3 : 1, shifted)).toList();
    return SectionBuilder.of(part, true, columns, rows::stream, null, List::of);
  }

  private static List<Column> columns(
      String key, String prefix, String band, Period period, boolean hasShares) {
    return hasShares
        ? List.of(
            number(key, "Verdi", band),
            number(prefix + "teller", "Teller", band),
            number(prefix + "nevner", "Nevner", band))
        : List.of(number(key, period.describe(), ""));
  }

  private static Column number(String key, String label, String band) {
    return new Column(key, label, band, Column.Type.NUMBER, Column.Display.NORMAL);
  }

  private Row row(KeyFigure figure, int width, boolean withPeriod) {
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(figure.label());
    cells.addAll(KeyFigure.values(figure.current(), figure.key()).subList(0, width));
    cells.addAll(KeyFigure.values(figure.earlier(), figure.key()).subList(0, width));
    cells.add(change(cells.get(1), cells.get(1 + width)));
    if (withPeriod) {
      cells.add(figure.period().equals(period) ? null : figure.period().describe());
    }
    return new Row(
        Row.Kind.DATA,
        0,
        List.of(),
        cells,
        new Row.Origin(String.valueOf(figure.number() + 1), KeyFigure.CELLS));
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
        : FigureTable.decimal(now).subtract(FigureTable.decimal(before));
  }

  private static String sourceOf(Yaml figure) {
    return figure.text("report")
        + " "
        + figure.integer("lag_days", 0)
        + figure.section("with").entries().entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue().text())
            .toList();
  }
}
