package no.helserapport.report.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.document.Column;
import no.helserapport.report.definition.ColumnSpec;
import no.helserapport.report.definition.GroupSpec;
import no.helserapport.report.definition.Measure;
import no.helserapport.report.records.Legend;
import no.helserapport.report.records.Records;
import no.helserapport.report.records.SqlCells;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/**
 * One computed column of a table of figures.
 *
 * @param measure with its parameters bound
 * @param code the code that it was made for by {@code each}
 * @param whole whether the values that it is computed from are whole numbers
 */
public record FigureColumn(
    Column column, Measure measure, ColumnSpec spec, @Nullable String code, boolean whole) {

  /** The figures that the declared columns come to for these records. */
  static List<FigureColumn> allOf(Records records, RareLabels labels) {
    List<FigureColumn> untyped = new ArrayList<>();
    Map<String, List<String>> occurring = new HashMap<>();
    Map<String, Set<String>> rare = new HashMap<>();
    for (ColumnSpec spec : records.columns()) {
      Measure declared = Objects.requireNonNull(spec.measure());
      Measure measure =
          new Measure(
              declared.kind(),
              records.bind(declared.of()),
              records.bind(declared.where()),
              declared.parts(),
              declared.unlessMixed(),
              declared.per());
      ColumnSpec.Each each = spec.each();
      if (each == null) {
        untyped.add(new FigureColumn(spec.column(Column.Type.TEXT), measure, spec, null, false));
        continue;
      }
      boolean several = "_text".equals(typeOf(records, List.of(records.bind(each.of()))).get(0));
      Set<String> codes = new LinkedHashSet<>(each.always());
      codes.addAll(occurring.computeIfAbsent(each.of(), of -> codesOf(records, of, several)));
      each.never().forEach(codes::remove);
      String occurs = (several ? "unnest" : "") + "(" + records.bind(each.of()) + ")";
      Set<String> others = new TreeSet<>(rare.computeIfAbsent(occurs, labels::rareCodes));
      others.retainAll(codes);
      each.always().forEach(others::remove);
      codes.removeAll(others);
      for (String code : codes) {
        String has = several ? "%s = any(%s)" : "%s = (%s)::text";
        untyped.add(
            forCode(
                spec,
                code,
                measure.and(has.formatted(Sql.literal(code), records.bind(each.of()))),
                untyped));
      }
      if (!others.isEmpty()) {
        String among = several ? "(%s)::text[] && %s" : "(%s)::text = any(%s)";
        untyped.add(
            forCode(
                spec,
                GroupSpec.OTHERS,
                measure.and(among.formatted(records.bind(each.of()), Sql.array(others))),
                untyped));
      }
    }
    List<String> types =
        typeOf(
            records,
            untyped.stream()
                .map(figure -> figure.measure.of().isEmpty() ? "0" : figure.measure.of())
                .toList());
    return IntStream.range(0, untyped.size())
        .mapToObj(i -> untyped.get(i).typed(types.get(i)))
        .toList();
  }

  private static FigureColumn forCode(
      ColumnSpec spec, String code, Measure measure, List<FigureColumn> earlier) {
    Column column =
        new Column(
            uniqueKey(spec.key(), code, earlier),
            spec.label().replace("{code}", code),
            spec.band(),
            Column.Type.TEXT,
            spec.display());
    return new FigureColumn(
        column, measure, spec, code.equals(GroupSpec.OTHERS) ? null : code, false);
  }

  private FigureColumn typed(String valueType) {
    Column.Type found =
        switch (measure.kind()) {
          case COUNT, DISTINCT -> Column.Type.INTEGER;
          case MEAN, MEDIAN -> Column.Type.DECIMAL;
          case SUM, MIN, MAX -> SqlCells.type(valueType);
          case SHARE -> measure.isPercent() ? Column.Type.PERCENT : Column.Type.DECIMAL;
        };
    Column.Type type = spec.type() == null ? found : spec.type();
    return new FigureColumn(
        new Column(column.key(), column.label(), column.band(), type, column.display()),
        measure,
        spec,
        code,
        valueType.equals("integer"));
  }

  private static String uniqueKey(String pattern, String code, List<FigureColumn> earlier) {
    String key =
        pattern.replace("{code}", code.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "_"));
    Set<String> taken =
        earlier.stream().map(figure -> figure.column.key()).collect(Collectors.toSet());
    while (taken.contains(key)) {
      key += "_";
    }
    return key;
  }

  private static List<String> typeOf(Records records, List<String> expressions) {
    String columns =
        IntStream.range(0, expressions.size())
            .mapToObj(i -> "(" + expressions.get(i) + ") as c" + i)
            .collect(Collectors.joining(", "));
    return List.copyOf(
        SqlCells.describe(
                records.snapshot(), "select " + columns + " from (" + records.sql() + ") r")
            .values());
  }

  private static List<String> codesOf(Records records, String of, boolean several) {
    String query =
        "select c from (select distinct %s(%s)::text as c from (%s) r) k where c is not null order by "
            + Legend.order("c");
    return records
        .snapshot()
        .rows(
            query.formatted(several ? "unnest" : "", records.bind(of), records.sql()),
            row -> row.getString(1));
  }
}
