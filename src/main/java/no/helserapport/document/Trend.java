package no.helserapport.document;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One key figure of a summary, with its months. It is a row of a section, which a page reads back.
 * A value is a number, {@link Hidden#CELL} or null.
 *
 * @param earlier the same months a year before
 * @param onTarget null without a target, or without a value to hold against it
 */
public record Trend(
    String id,
    String label,
    String unit,
    String period,
    @Nullable Object value,
    @Nullable Object earlier,
    @Nullable Object target,
    @Nullable Boolean onTarget,
    String definition,
    List<YearMonth> months,
    List<@Nullable Object> values) {

  public static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMMM yyyy", CellText.BOKMAL);

  private static final String MONTH_KEY = "maned_";

  public static List<Column> columns(List<YearMonth> months) {
    return Stream.concat(
            Stream.of(
                column("nokkeltall", "Nøkkeltall", Column.Type.TEXT, true),
                column("periode", "Periode", Column.Type.TEXT, true),
                column("verdi", "Verdi", Column.Type.NUMBER, true),
                column("forrige", "Året før", Column.Type.NUMBER, true),
                column("mal", "Mål", Column.Type.NUMBER, true),
                column("maleenhet", "Måleenhet", Column.Type.TEXT, true),
                column("innen_mal", "Målet er nådd", Column.Type.BOOLEAN, true),
                column("skifte", "Skifte", Column.Type.TEXT, true),
                column("median", "Median av månedene", Column.Type.NUMBER, true)),
            Stream.concat(
                months.stream()
                    .map(m -> column(MONTH_KEY + m, m.toString(), Column.Type.NUMBER, false)),
                Stream.of(
                    column("indikator", "Indikator", Column.Type.TEXT, false),
                    column("definisjon", "Definisjon", Column.Type.TEXT, false))))
        .toList();
  }

  public static Trend read(Section section, Row row) {
    List<String> keys =
        section.columns().stream().map(Column::key).filter(k -> k.startsWith(MONTH_KEY)).toList();
    List<@Nullable Object> values = new ArrayList<>();
    keys.forEach(key -> values.add(section.cell(row, key)));
    return new Trend(
        Objects.toString(section.cell(row, "indikator"), ""),
        Objects.toString(section.cell(row, "nokkeltall"), ""),
        Objects.toString(section.cell(row, "maleenhet"), ""),
        Objects.toString(section.cell(row, "periode"), ""),
        section.cell(row, "verdi"),
        section.cell(row, "forrige"),
        section.cell(row, "mal"),
        (Boolean) section.cell(row, "innen_mal"),
        Objects.toString(section.cell(row, "definisjon"), ""),
        keys.stream().map(key -> YearMonth.parse(key.substring(MONTH_KEY.length()))).toList(),
        Collections.unmodifiableList(values));
  }

  /** A few sentences on what is off target and what has shifted. */
  public static String summary(List<Trend> trends) {
    List<String> missed =
        trends.stream()
            .filter(Trend::missesTarget)
            .map(t -> "%s (%s, målet er %s)".formatted(t.label, t.text(t.value), t.text(t.target)))
            .toList();
    List<String> shifted =
        trends.stream()
            .filter(trend -> !trend.shift().isEmpty())
            .map(trend -> trend.label + " (" + trend.shift() + ")")
            .toList();
    boolean anyTarget = trends.stream().anyMatch(trend -> trend.onTarget != null);
    boolean anyJudged = trends.stream().anyMatch(trend -> trend.chart().judged());
    return Stream.of(
            !missed.isEmpty()
                ? "Utenfor målet: " + String.join("; ", missed) + "."
                : anyTarget ? "Alle mål som kan måles, er nådd." : "",
            !shifted.isEmpty()
                ? "Mer enn tilfeldig variasjon: " + String.join("; ", shifted) + "."
                : anyJudged
                    ? "Ingen nøkkeltall med nok måneder viser mer enn tilfeldig variasjon."
                    : "Det er for få måneder med tall til å si om noe har endret seg.")
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  public Row row() {
    List<@Nullable Object> cells =
        new ArrayList<>(
            Arrays.<@Nullable Object>asList(
                label, period, value, earlier, target, unit, onTarget, shift(), median()));
    cells.addAll(values);
    cells.addAll(List.of(id, definition));
    return Row.of(cells);
  }

  /** It is the low months that are hidden, so with many of them the rest give a false median. */
  public RunChart chart() {
    if (hiddenMonths() * 10 > values.stream().filter(Objects::nonNull).count()) {
      return RunChart.of(List.of());
    }
    List<@Nullable Double> points = new ArrayList<>();
    values.forEach(cell -> points.add(cell instanceof Number n ? n.doubleValue() : null));
    return RunChart.of(points);
  }

  /** As precise as the months that it is the median of. */
  public @Nullable Object median() {
    Double median = chart().median();
    if (median == null) {
      return null;
    }
    return values.stream().anyMatch(BigDecimal.class::isInstance)
        ? BigDecimal.valueOf(Math.round(median * 10), 1)
        : (Object) Math.round(median);
  }

  public long hiddenMonths() {
    return values.stream().filter(Hidden.class::isInstance).count();
  }

  public boolean missesTarget() {
    return Boolean.FALSE.equals(onTarget);
  }

  /** The latest shift in words; empty when chance explains the months. */
  public String shift() {
    RunChart chart = chart();
    if (chart.longRuns().isEmpty()) {
      return chart.tooFewCrossings() ? "krysser medianen for sjelden" : "";
    }
    RunChart.Run run = chart.longRuns().get(chart.longRuns().size() - 1);
    List<Integer> positions = run.positions();
    return "%s medianen fra %s til %s"
        .formatted(
            run.above() ? "over" : "under",
            MONTH.format(months.get(positions.get(0))),
            MONTH.format(months.get(positions.get(positions.size() - 1))));
  }

  /** A value with its unit, such as «46 dager». */
  public String text(@Nullable Object cell) {
    if (!(cell instanceof Number figure)) {
      return cell == null ? "ingen tall" : "skjult";
    }
    String number =
        cell instanceof BigDecimal decimal
            ? String.format(CellText.BOKMAL, "%,.1f", decimal)
            : String.format(CellText.BOKMAL, "%,d", figure.longValue());
    return unit.isEmpty() ? number : number + "\u00a0" + unit;
  }

  private static Column column(String key, String label, Column.Type type, boolean printed) {
    return new Column(key, label, "", type, printed ? Column.Display.NORMAL : Column.Display.DATA);
  }
}
