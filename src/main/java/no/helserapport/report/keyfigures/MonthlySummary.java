package no.helserapport.report.keyfigures;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import no.helserapport.document.Column;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.document.Trend;
import no.helserapport.report.coverage.DataGaps;
import no.helserapport.report.definition.Catalog;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.Indicator;
import no.helserapport.report.figures.FigureTable;
import no.helserapport.report.figures.FigureTables;
import no.helserapport.report.records.SectionBuilder;
import no.helserapport.report.records.Selection;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import no.helserapport.support.Spelling;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * A part with {@code summary}: key figures through the last complete month, with their months and
 * targets. With another layout than its own, it sets the chosen indicator's units side by side.
 */
public final class MonthlySummary {
  /** The report's parameter that chooses one indicator. */
  private static final String CHOSEN = "indikator";

  private static final int MONTHS = 24;

  /** Data that starts later in a month than this has not the whole of it. */
  private static final int LATEST_START = 7;

  private static final Yaml ALL_LEVELS = Yaml.parse("summary", "with: {levels: all}");

  private record Planned(
      Indicator indicator,
      Supplier<FigureTable> now,
      Supplier<FigureTable> before,
      Supplier<FigureTable> months) {}

  private final Definition part;
  private final FigureTables tables;
  private final DataGaps gaps;
  private final Snapshot snapshot;
  private final Map<List<Object>, Supplier<FigureTable>> ordered = new HashMap<>();
  private final List<Planned> planned = new ArrayList<>();
  private final List<Supplier<Optional<Supplier<Section>>>> comparisons = new ArrayList<>();

  public MonthlySummary(Definition part, FigureTables tables, DataGaps gaps, Snapshot snapshot) {
    this.part = part;
    this.tables = tables;
    this.gaps = gaps;
    this.snapshot = snapshot;
  }

  /** Orders the tables. */
  public MonthlySummary plan(Definition report, Selection selection, Catalog catalog) {
    String chosen = selection.options().get(CHOSEN);
    List<Indicator> all =
        Indicator.allOf(part, catalog).stream()
            .filter(indicator -> selection.meets(indicator.entry().optional("when"), report))
            .toList();
    List<String> ids = all.stream().map(Indicator::id).toList();
    if (chosen != null && !ids.contains(chosen)) {
      throw Failure.usage("Unknown indicator '" + chosen + "'" + Spelling.hint(chosen, ids));
    }
    Period data = gaps.reach(selection);
    for (Indicator indicator : all) {
      if (chosen == null ? isOverview() : indicator.id().equals(chosen)) {
        order(
            indicator,
            inWholeMonths(indicator, selection.forPart(indicator.entry()).unsorted()),
            data);
      }
    }
    return this;
  }

  /** The tables that stand for the year before. */
  public Stream<FigureTable> earlier() {
    return planned.stream().map(each -> each.before().get());
  }

  /** Leaves out what the units have never had, and notes that the reader will see the rest. */
  public Optional<Supplier<Section>> prepare() {
    if (!isOverview()) {
      return comparisons.stream().findFirst().flatMap(Supplier::get);
    }
    List<Planned> kept = planned.stream().filter(MonthlySummary::hasAnything).toList();
    for (Planned each : kept) {
      Stream.of(each.now(), each.before(), each.months())
          .forEach(table -> print(table.get(), each.indicator()));
    }
    return Optional.of(() -> overview(kept));
  }

  private boolean isOverview() {
    return part.header().choice("layout", Section.Layout.TABLE) == Section.Layout.SUMMARY;
  }

  /** Ends with the last month that both the calendar and the data have completed. */
  private Selection inWholeMonths(Indicator indicator, Selection selection) {
    Period asked = selection.period();
    LocalDate to = lastMonthEnd(Collections.min(List.of(asked.to(), tables.today().minusDays(1))));
    Period years = new Period(to.plusDays(1).minusMonths(MONTHS), to);
    to =
        lastMonthEnd(
            gaps.likeForLike(indicator.monthly(), selection.during(years), years).get(0).to());
    LocalDate from = Collections.min(List.of(asked.from(), to)).withDayOfMonth(1);
    return selection.during(new Period(from, to)).shifted(indicator.entry(), tables.today());
  }

  private static LocalDate lastMonthEnd(LocalDate day) {
    return day.plusDays(1).withDayOfMonth(1).minusDays(1);
  }

  private void order(Indicator indicator, Selection own, @Nullable Period data) {
    Period period = own.period();
    if (!isOverview()) {
      Supplier<FigureTable> units = tables.order(indicator.byUnit(), own.forPart(ALL_LEVELS));
      comparisons.add(
          () -> {
            print(units.get(), indicator);
            return Optional.of(() -> units(indicator, units.get()));
          });
      return;
    }
    LocalDate first = period.to().plusDays(1).minusMonths(MONTHS);
    if (data != null) {
      LocalDate whole = data.from().minusDays(LATEST_START).plusMonths(1).withDayOfMonth(1);
      first =
          Collections.min(
              List.of(Collections.max(List.of(first, whole)), period.to().withDayOfMonth(1)));
    }
    planned.add(
        new Planned(
            indicator,
            tables.totals(indicator.report(), List.of(), own, false),
            tables.totals(indicator.report(), List.of(), own.during(period.lastYear()), true),
            months(indicator.byMonth(), own.during(new Period(first, period.to())))));
  }

  /** Indicators from one report share its queries. */
  private Supplier<FigureTable> months(Definition definition, Selection selection) {
    return ordered.computeIfAbsent(
        List.of(definition.id(), selection.period(), selection.options()),
        unknown -> tables.order(definition, selection));
  }

  private static boolean hasAnything(Planned each) {
    FigureTable months = each.months().get();
    String key = each.indicator().key();
    List<String> parts = months.figures().get(months.indexOf(key)).measure().parts();
    // No coercion in many bed days is worth showing; no bed days is not.
    return !months.isBlank(parts.size() == 2 ? parts.get(1) : key);
  }

  private static void print(FigureTable table, Indicator indicator) {
    table.print(table.indexOf(indicator.key()));
  }

  private Section overview(List<Planned> kept) {
    List<YearMonth> months =
        kept.stream().flatMap(each -> byMonth(each).keySet().stream()).distinct().sorted().toList();
    List<Trend> trends =
        kept.stream()
            .map(each -> trend(each, months))
            .filter(
                trend ->
                    trend.value() != null || trend.values().stream().anyMatch(Objects::nonNull))
            .toList();
    List<Row> rows = trends.stream().map(Trend::row).toList();
    return SectionBuilder.of(part, true, Trend.columns(months), rows::stream, null, List::of)
        .withDefinition(trends.isEmpty() ? "" : Trend.summary(trends));
  }

  private static Map<YearMonth, FigureTable.Line> byMonth(Planned each) {
    Map<YearMonth, FigureTable.Line> lines = new HashMap<>();
    for (FigureTable.Line line : each.months().get().lines()) {
      if (line.level().keys() == 1 && line.keys().get(0) instanceof String month) {
        lines.put(YearMonth.parse(month), line);
      }
    }
    return lines;
  }

  private Trend trend(Planned each, List<YearMonth> months) {
    Indicator indicator = each.indicator();
    FigureTable now = each.now().get();
    Map<YearMonth, FigureTable.Line> lines = byMonth(each);
    List<@Nullable Object> values = new ArrayList<>();
    for (YearMonth month : months) {
      FigureTable.Line line = lines.get(month);
      values.add(line == null ? null : valueOf(indicator, each.months().get(), line));
    }
    Object value = valueOf(indicator, now, now.total());
    BigDecimal exact = Targets.of(indicator, now, snapshot);
    Object target = rounded(indicator, exact);
    return new Trend(
        indicator.id(),
        indicator.label(),
        indicator.unit(),
        describe(now.records().selection().period(), indicator),
        value,
        valueOf(indicator, each.before().get(), each.before().get().total()),
        target,
        isMet(indicator, value, target),
        indicator.entry().text("definition", indicator.report().explanation()),
        months,
        values);
  }

  /** Judged on the figures as shown, so that it tells no more than they do. */
  private static @Nullable Boolean isMet(
      Indicator indicator, @Nullable Object value, @Nullable Object target) {
    if (!(value instanceof Number) || target == null) {
      return null;
    }
    int order = FigureTable.decimal(value).compareTo(FigureTable.decimal(target));
    return indicator.better() == Indicator.Better.LOWER ? order <= 0 : order >= 0;
  }

  private static String describe(Period period, Indicator indicator) {
    String last = Trend.MONTH.format(period.to());
    if (indicator.countsOnOneDay()) {
      return "utgangen av " + last;
    }
    String first = Trend.MONTH.format(period.from());
    return first.equals(last) ? last : first.replace(" " + period.to().getYear(), "") + "–" + last;
  }

  private Section units(Indicator indicator, FigureTable table) {
    List<FigureTable.Line> lines =
        table.lines().stream().filter(line -> line.level().keys() == 1).toList();
    int top = lines.stream().mapToInt(FigureTable.Line::depth).min().orElse(0);
    List<Row> rows =
        lines.stream()
            .map(
                line ->
                    new Row(
                        Row.Kind.DATA,
                        line.depth() - top,
                        List.of(),
                        Arrays.<@Nullable Object>asList(
                            line.keys().get(0),
                            line.texts().get(0),
                            valueOf(indicator, table, line))))
            .toList();
    List<Column> columns =
        List.of(
            new Column("enhet_id", "Enhet (id)", "", Column.Type.TEXT, Column.Display.DATA),
            new Column("enhet", "Enhet", "", Column.Type.TEXT, Column.Display.NORMAL),
            new Column("verdi", indicator.label(), "", Column.Type.NUMBER, Column.Display.NORMAL));
    return SectionBuilder.of(part, true, columns, rows::stream, null, List::of);
  }

  /** The figure in one line of a table, as precise as a reader has use for. */
  private static @Nullable Object valueOf(
      Indicator indicator, FigureTable table, FigureTable.Line line) {
    return rounded(indicator, table.value(line, table.indexOf(indicator.key())));
  }

  private static @Nullable Object rounded(Indicator indicator, @Nullable Object value) {
    if (!(value instanceof Number)) {
      return value;
    }
    BigDecimal number =
        FigureTable.decimal(value)
            .setScale(indicator.entry().integer("decimals", 0), RoundingMode.HALF_UP);
    return number.scale() == 0 ? (Object) number.longValue() : number;
  }
}
