package no.helserapport.report.records;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.report.definition.ColumnSpec;
import no.helserapport.report.definition.Definition;
import no.helserapport.store.QueryText;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import no.helserapport.support.Sql;

/**
 * Places each row of a query in the organisation as it was on the row's own day, also when the
 * query was written without a thought of that. docs/extending.md gives the ways in the order tried.
 */
final class RowDating {
  private static final String UNPLACED =
      "Organisasjonen er endret, og noen rader i «%s» mangler en dato å plasseres etter. De er regnet til organisasjonen slik den %s.";
  private static final String SPANNING =
      "Organisasjonen ble endret i perioden. I «%s» er det som strekker seg over endringen, i sin helhet regnet til én side av den.";

  private final RecordQuery query;
  private final Definition definition;
  private final Selection selection;
  private final UnitTree tree;
  private final boolean readsTree;
  private final List<String> warnings = new ArrayList<>();
  private final String sql;

  RowDating(RecordQuery query) {
    this.query = query;
    this.definition = query.definition();
    this.selection = query.selection();
    this.tree = selection.tree();
    this.readsTree =
        query.takesUnitsAsFixed()
            || UnitTree.isReadBy(definition.query() + "\n" + definition.header().text("where", ""));
    this.sql = place();
  }

  String sql() {
    return sql;
  }

  /** What could not be placed with certainty. */
  List<String> warnings() {
    return warnings;
  }

  private String place() {
    Optional<String> own = query.ownDay();
    if (!tree.hasHistory() || definition.header().has("rules") || !placeMatters()) {
      return query.rows(orLastDay(own));
    }
    boolean saysItsDay =
        own.isPresent()
            && (!definition.file().siteOwn() || definition.query().contains("enhet_dato"));
    if (saysItsDay) {
      return byDay(orLastDay(own));
    }
    if (definition.usesStart() && definition.usesEnd()) {
      List<Period> parts = tree.stretchesOf(selection.period());
      if (parts.size() == 1 || addUp(parts)) {
        return union(
            parts.stream().map(part -> query.rowsAsOn(part.to(), part, UnitTree.date(part.to()))));
      }
    }
    Optional<String> day = own.or(this::lookedUp);
    if (lacksDay(day)) {
      warnings.clear();
      warnings.add(
          UNPLACED.formatted(
              definition.title(),
              definition.usesPeriod()
                  ? "var " + Oslo.format(selection.period().to())
                  : "er i dag"));
    }
    return day.isPresent() ? byDay(orLastDay(day)) : onLastDay();
  }

  private boolean placeMatters() {
    boolean sumsUnits =
        definition.hasFigures()
            ? definition.groupsByUnit()
                && (selection.allLevels() || definition.header().flag("subtotals"))
            : definition.header().text("subtotals", "").equals("enhet_id");
    return readsTree
        || sumsUnits
        || tree.tops() != null
        || UnitTree.isReadBy(definition.expressions());
  }

  private String orLastDay(Optional<String> day) {
    return day.map(own -> "coalesce(" + own + ", " + query.lastDay() + ")").orElse(query.lastDay());
  }

  private String onLastDay() {
    LocalDate day = definition.usesPeriod() ? selection.period().to() : Period.LATEST;
    return query.rowsAsOn(day, selection.period(), query.lastDay());
  }

  /**
   * A query that knows only one tree is run once for each, and keeps the rows of that tree's days.
   */
  private String byDay(String day) {
    if (!readsTree) {
      return query.rows(day);
    }
    return union(
        tree.stretchesOf(Period.ALWAYS).stream()
            .map(
                stretch ->
                    query.rowsAsOn(stretch.to(), selection.period(), day)
                        + " and %s = %s"
                            .formatted(
                                tree.stretchOf("r." + UnitTree.DAY), UnitTree.date(stretch.to()))));
  }

  /**
   * Whether the query gives the same for the parts of the period together as for the whole. Then a
   * stay's bed days can be shared between the two sides of a move.
   */
  private boolean addUp(List<Period> parts) {
    String whole = summary(query.rowsAnywhere(selection.period(), query.lastDay()));
    String pieces =
        summary(union(parts.stream().map(part -> query.rowsAnywhere(part, query.lastDay()))));
    List<Boolean> differsInChangedUnit =
        query
            .snapshot()
            .rows(
                """
                select distinct coalesce(enhet in (%s), true)
                from ((%s) union all (%s)) begge (enhet, rad) group by enhet, rad having count(*) = 1
                """
                    .formatted(UnitTree.CHANGED_UNITS, whole, pieces),
                row -> row.getBoolean(1));
    if (differsInChangedUnit.contains(true)) {
      warnings.add(SPANNING.formatted(definition.title()));
    }
    return differsInChangedUnit.isEmpty();
  }

  /** What the report makes of some rows, for each unit and record. */
  private String summary(String rows) {
    List<String> keys = new ArrayList<>();
    keys.add(has("enhet_id") ? "r.enhet_id::text collate \"C\"" : "null::text collate \"C\"");
    List<String> values = new ArrayList<>();
    if (definition.hasFigures()) {
      Stream.of("id", "pasient_id").filter(this::has).forEach(keys::add);
      definition.groups().forEach(group -> keys.add("(" + group.value() + ")"));
      for (ColumnSpec column : definition.columns()) {
        values.addAll(Objects.requireNonNull(column.measure()).fingerprint(column.eachOf()));
      }
    } else {
      definition.columns().stream()
          .filter(column -> has(column.key()))
          .forEach(column -> keys.add("r." + Sql.identifier(column.key())));
      values.add("count(*)");
    }
    String key = QueryText.bind("row(" + String.join(", ", keys) + ")::text", query.constants());
    return "select %s, (%s || row(%s)::text) collate \"C\" from (%s) r group by 1, %2$s"
        .formatted(
            keys.get(0), key, QueryText.bind(String.join(", ", values), query.constants()), rows);
  }

  /** The day of the extract's row that {@code id}, or a column such as {@code vedtak_id}, names. */
  private Optional<String> lookedUp() {
    List<ExtractTable> placed =
        Extract.tables().stream().filter(table -> table.revisioned() && table.hasUnit()).toList();
    List<String> days = new ArrayList<>();
    if (has("id")) {
      // Two tables may use the same id, so those that the query names come first.
      days.addAll(lookUp("id", placed.stream().filter(this::isNamed)));
      days.addAll(lookUp("id", placed.stream().filter(table -> table.has("enhet_id"))));
    }
    for (ExtractTable table : placed) {
      if (has(table.name() + "_id")) {
        days.addAll(lookUp(table.name() + "_id", Stream.of(table)));
      }
    }
    String day = "coalesce(" + String.join(", ", days) + ")";
    return days.isEmpty()
        ? Optional.empty()
        : Optional.of("case when " + inChangedUnit() + " then " + day + " end");
  }

  private boolean isNamed(ExtractTable table) {
    return Pattern.compile("\\b(alle_)?" + table.name()).matcher(definition.query()).find();
  }

  private List<String> lookUp(String column, Stream<ExtractTable> tables) {
    String same =
        Stream.of("enhet_id", "pasient_id")
            .filter(this::has)
            .map(name -> " and t.%1$s = r.%1$s::text collate \"C\"".formatted(name))
            .collect(Collectors.joining());
    String day =
        definition.usesPeriod()
            ? "greatest(t.enhet_dato, least(%s, t.enhet_til_dato))"
                .formatted(definition.usesStart() ? ":from" : ":to")
            : "t.enhet_dato";
    String found =
        union(
            tables.map(
                table ->
                    "select %s from alle_%s t where t.id = r.%s::text collate \"C\"%s"
                        .formatted(day, table.name(), column, same)));
    return found.isEmpty()
        ? List.of()
        : List.of("(select min(dag) from (" + found + ") t (dag) having min(dag) = max(dag))");
  }

  private boolean lacksDay(Optional<String> day) {
    return (readsTree || has("enhet_id"))
        && query
            .snapshot()
            .anyRow(
                "select from (%s) r where r.%s is null and %s"
                    .formatted(
                        query.rowsAnywhere(selection.period(), day.orElse("null::date")),
                        UnitTree.DAY,
                        inChangedUnit()));
  }

  private String inChangedUnit() {
    return has("enhet_id")
        ? "r.enhet_id::text collate \"C\" in (" + UnitTree.CHANGED_UNITS + ")"
        : "true";
  }

  private boolean has(String column) {
    return query.types().containsKey(column);
  }

  private static String union(Stream<String> queries) {
    return queries.map(each -> "(" + each + ")").collect(Collectors.joining(" union all "));
  }
}
