package no.helserapport.report.figures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.document.CellText;
import no.helserapport.document.Column;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.GroupSpec;
import no.helserapport.report.definition.Measure;
import no.helserapport.report.records.Records;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;
import no.helserapport.support.Sql;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/** The list of the records behind one figure, with what each adds to it. */
public final class OpenedFigure {
  private static final String HEADER =
      """
      title: Registreringene bak tallet
      definition: %s
      empty: Ingen registreringer ligger bak tallet.
      columns:
        pasient_id: {label: Pasient}
        id: {label: Registrering}
        enhet_id: {label: Enhet (id), display: data}
        enhet: {label: Enhet}
        dato: {label: Dato}
        bidrag: {label: %s}
        %s
      sort: [pasient_id, dato, id]
      """;

  private final FigureTable table;
  private final int position;
  private final FigureTable.Line line;

  /** Without a row's key, it is the total's. */
  public OpenedFigure(FigureTable table, String column, @Nullable String row) {
    this.table = table;
    List<String> keys = table.figures().stream().map(figure -> figure.column().key()).toList();
    if (!keys.contains(column)) {
      throw noSuchColumn(column, keys);
    }
    this.position = keys.indexOf(column);
    this.line =
        table.lines().stream()
            .filter(each -> Objects.equals(each.key(), row))
            .findFirst()
            .orElseThrow(() -> noSuchRow(row));
    table.print(position);
  }

  public static Failure noSuchColumn(String column, Collection<String> known) {
    return Failure.usage(
        new Remark(
                "--records takes the key of a figure, and there is no '" + column + "'",
                "Rapporten har ikke tallet «" + column + "»")
            .withHint(column, known));
  }

  /** The key is not quoted, since it may be a person number typed by mistake. */
  private Failure noSuchRow(@Nullable String row) {
    String groups = table.groups().stream().map(GroupSpec::key).collect(Collectors.joining(","));
    return Failure.usage(
        new Remark(
            (row == null ? "The table has no total" : "The table has no such row")
                + (groups.isEmpty() ? "" : "; --row takes a row's " + groups),
            "Tabellen har ikke denne raden."));
  }

  /** Which figure it is, for the heading. */
  public Map<String, String> criteria() {
    Column column = table.figures().get(position).column();
    Object value = table.value(line, position);
    String row =
        IntStream.range(0, line.level().keys())
            .mapToObj(
                i ->
                    String.valueOf(
                        Stream.of(line.texts().get(i), line.keys().get(i))
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse("Ikke oppgitt")))
            .collect(Collectors.joining(", "));
    Map<String, String> criteria = new LinkedHashMap<>();
    criteria.put(
        "Tall", column.fullLabel() + ": " + (value == null ? "tomt" : CellText.of(value, column)));
    criteria.put("Rad", row.isEmpty() ? "Sum" : row);
    criteria.put("Tallet gjelder", table.records().selection().period().describe());
    return criteria;
  }

  public Records records() {
    Records all = table.records();
    List<Measure> measures = measures();
    boolean hasDenominator = measures.size() == 2;
    String header =
        HEADER.formatted(
            explanation(measures.get(0)),
            hasDenominator ? "Til teller" : "Bidrag",
            hasDenominator ? "nevner: {label: Til nevner}" : "");
    String query =
        """
        select r.*, coalesce(e.navn, r.enhet_id) as enhet
        from (
          select %s as pasient_id, %s as id, %s as enhet_id, %s as dato, %s as strekning, %s as sperret,
            %s as bidrag, %s as nevner
          from (%s) r where (%s) and %s
        ) r
        left join enhet_periode e on e.id = r.enhet_id and r.strekning between e.fra_dato and e.til_dato
        """
            .formatted(
                text("pasient_id"),
                text("id"),
                text("enhet_id"),
                Stream.of("dato", "enhet_dato")
                        .filter(
                            name ->
                                List.of("date", "timestamptz")
                                    .contains(all.types().getOrDefault(name, "")))
                        .findFirst()
                        .orElse("null")
                    + "::date",
                all.stretch(),
                "boolean".equals(all.types().get("sperret")) ? "sperret" : "false",
                share(measures.get(0)),
                hasDenominator ? share(measures.get(1)) : "null",
                all.sql(),
                measures.stream().map(Measure::adds).collect(Collectors.joining(" or ")),
                inLine());
    Definition source = all.definition();
    return all.listedAs(
        new Definition(
            source.id(),
            source.file(),
            Yaml.parse(source.file().path(), header),
            query,
            List.of()));
  }

  /** The figure's own, or those of a share's numerator and denominator. */
  private List<Measure> measures() {
    Measure measure = table.figures().get(position).measure();
    return measure.parts().isEmpty()
        ? List.of(measure)
        : measure.parts().stream()
            .map(key -> table.figures().get(table.indexOf(key)).measure())
            .toList();
  }

  private String explanation(Measure first) {
    int parts = table.figures().get(position).measure().parts().size();
    String made =
        switch (first.kind()) {
          case MEAN -> "gjennomsnittet av bidragene.";
          case MEDIAN -> "medianen av bidragene.";
          case MIN -> "det minste bidraget.";
          case MAX -> "det største bidraget.";
          case DISTINCT ->
              "summen av bidragene. Det som telles én gang, bidrar med sin første registrering.";
          case COUNT, SUM, SHARE -> "summen av bidragene.";
        };
    return (parts == 0 ? "Tallet er " : parts == 1 ? "Telleren er " : "Teller og nevner er hver ")
        + made;
  }

  /** What one record adds. */
  private String share(Measure measure) {
    if (measure.kind() != Measure.Kind.DISTINCT) {
      return measure.addsUp() ? "coalesce(" + measure.value() + ", 0)" : measure.value();
    }
    return "(%s is not null and row_number() over (partition by %1$s order by %s) = 1)::integer"
        .formatted(measure.value(), text("id"));
  }

  private String inLine() {
    Records all = table.records();
    List<String> conditions = new ArrayList<>(List.of("true"));
    for (int i = 0; i < line.level().keys(); i++) {
      GroupSpec group = table.groups().get(i);
      String value = all.bind(group.value());
      String wanted = Sql.literal(line.path().get(i));
      String beneath =
          group.isUnit() && line.level().upTheTree()
              ? " or (%s, %s) in (select dag, enhet_id from (%s) t where %s = %s)"
                  .formatted(
                      all.stretch(),
                      value,
                      all.selection().tree().paths(),
                      FigureTableSql.path("over_id"),
                      wanted)
              : "";
      conditions.add("(" + FigureTableSql.path(value) + " = " + wanted + beneath + ")");
    }
    return String.join(" and ", conditions);
  }

  private String text(String column) {
    return (table.records().types().containsKey(column) ? "r." + column : "null")
        + "::text collate \"C\"";
  }
}
