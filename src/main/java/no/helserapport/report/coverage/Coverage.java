package no.helserapport.report.coverage;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.report.needs.Need;
import no.helserapport.report.records.UnitTree;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Period;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/**
 * What has been delivered for the selected units. A ward may be quiet, so this is judged from the
 * whole organisation that they belong to. It reads the program's own tables, unguarded.
 */
final class Coverage {
  private static final String SCOPE =
      """
      with valgt as (select id, virksomhet_id from derived.enhet_periode where %s),
      virksomhet as (select id from derived.enhet_periode where virksomhet_id in (select virksomhet_id from valgt)),
      fremmed as (
        select kilde from derived.datamengde where not %s and enhet_id is not null and exists (select from valgt)
        group by kilde having not bool_or(enhet_id in (select id from virksomhet)))
      """;

  private static final String MONTHS =
      """
      select tabell, kilde, maned, sum(antall), coalesce(sum(antall) filter (where %2$s or enhet_id in (select id from valgt)), 0),
        min(forste), least(max(siste), %1$s), min(forste_slutt)
      from derived.datamengde
      where forste <= %1$s
        and (%2$s or enhet_id in (select id from virksomhet) or enhet_id is null and kilde not in (select * from fremmed))
      group by 1, 2, 3 order by 1, 2, 3
      """;

  private static final String DECLARATIONS =
      """
      select kilde, lower(tabell), fra_dato, til_dato, enhet_id is null or enhet_id in (
          select over_id from derived.enhet_tre_periode where enhet_id in (select id from valgt))
      from store.dekning where status is null and fra_dato <= til_dato and kilde not in (select * from fremmed)
      """;

  /** A row of {@code dekning}, and whether it is about any of the selected units. */
  private record Declaration(String source, @Nullable String table, Period days, boolean applies) {}

  private final Snapshot snapshot;
  private final LocalDate today;
  private final Map<Need.Item, Set<String>> sources = new HashMap<>();
  private final List<MonthlyVolume> volumes = new ArrayList<>();
  private final List<Declaration> declarations;
  private final Set<String> othersOnly;
  private final DeliveredDays overall;
  private final Optional<LocalDate> firstEpisode;
  private final Map<Need.Item, Boolean> missing = new HashMap<>();
  private final Map<String, Map<String, DeliveredDays>> reaches = new HashMap<>();

  /** Both lists are null when they leave nothing out. */
  Coverage(Snapshot snapshot, @Nullable List<String> units, @Nullable List<String> sectors) {
    this.snapshot = snapshot;
    this.today = snapshot.now().toLocalDate();
    boolean everything = units == null && sectors == null;
    String scope =
        SCOPE.formatted(
            (units == null ? "true" : "id = any(" + Sql.array(units) + ")")
                + (sectors == null ? "" : " and sektor = any(" + Sql.array(sectors) + ")"),
            everything);
    snapshot
        .rows(
            scope
                + "select kilde, tabell, nullif(kolonne, 'id') from ops.levert_kolonne where kilde not in (select * from fremmed)",
            row -> Map.entry(new Need.Item(row.getString(2), row.getString(3)), row.getString(1)))
        .forEach(delivered -> sourcesOf(delivered.getKey()).add(delivered.getValue()));
    readVolumes(scope + MONTHS.formatted(UnitTree.date(today), everything));
    this.declarations =
        snapshot.rows(
            scope + DECLARATIONS,
            row ->
                new Declaration(
                    row.getString(1),
                    row.getString(2),
                    new Period(date(row, 3), date(row, 4)),
                    row.getBoolean(5)));
    for (Declaration declared : declarations) {
      if (declared.table() != null && declared.applies()) {
        sourcesOf(new Need.Item(declared.table(), null)).add(declared.source());
      }
    }
    boolean unitsAreSilent =
        !everything
            && declarations.stream().noneMatch(Declaration::applies)
            && !snapshot.anyRow(
                scope
                    + "select from derived.pasient_enhet where enhet_id in (select id from valgt)");
    this.othersOnly =
        unitsAreSilent
            ? Set.copyOf(
                snapshot.rows(
                    "select distinct tabell from derived.datamengde", row -> row.getString(1)))
            : Set.of();
    this.overall =
        volumes.stream()
            .map(volume -> declared(volume.table(), volume.source()).orElseGet(volume::own))
            .reduce(DeliveredDays.NONE, DeliveredDays::and);
    this.firstEpisode =
        volumes.stream()
            .filter(volume -> volume.table().equals("episode"))
            .map(volume -> declared("episode", volume.source()).orElseGet(volume::own).first())
            .min(Comparator.naturalOrder());
  }

  /** The names in {@code dekning} that are no table's, and so declare nothing. */
  List<String> unknownTables() {
    return declarations.stream()
        .map(Declaration::table)
        .filter(table -> table != null && Extract.find(table).isEmpty())
        .map(String::valueOf)
        .distinct()
        .toList();
  }

  /** Whether a table or column was never delivered. */
  boolean lacks(Need.Item item) {
    return missing.computeIfAbsent(
        item, unknown -> item.column() == null ? lacksTable(item.table()) : lacksColumn(item));
  }

  /** Whether a table is delivered, but the selected units have never had a row in any table. */
  boolean lacksForUnits(String table) {
    return othersOnly.contains(table);
  }

  /** Whether the rows of a table happen on certain days. */
  static boolean isDated(String name) {
    ExtractTable table = Extract.table(name);
    return table.revisioned() && table.hasUnit();
  }

  DeliveredDays reach(String table) {
    return lacksTable(table)
        ? DeliveredDays.NONE
        : bySource(table).values().stream().reduce(DeliveredDays.NONE, DeliveredDays::and);
  }

  /** The reach of each source that delivers a table. */
  Map<String, DeliveredDays> bySource(String table) {
    ExtractTable declared = Extract.table(table);
    if (!declared.has("enhet_id")
        && declarations.stream().noneMatch(each -> table.equals(each.table()))) {
      // A complaint comes with its decision, whenever it was made.
      return declared.parentTable().map(above -> bySource(above.name())).orElse(Map.of());
    }
    return reaches.computeIfAbsent(
        table,
        unknown -> {
          Map<String, DeliveredDays> each = new TreeMap<>();
          sourcesOf(new Need.Item(table, null))
              .forEach(
                  source ->
                      each.put(
                          source,
                          declared(table, source).orElseGet(() -> inferred(table, source))));
          return each;
        });
  }

  /** From the first day of any table to the last. */
  DeliveredDays overall() {
    return overall;
  }

  List<YearMonth> silentMonths(String table) {
    return volumes.stream()
        .filter(volume -> volume.table().equals(table))
        .filter(volume -> bySource(table).size() == 1)
        .flatMap(volume -> volume.silentInSelection().stream())
        .toList();
  }

  private boolean lacksTable(String table) {
    return sourcesOf(new Need.Item(table, null)).isEmpty() || lacksForUnits(table);
  }

  /** Exports often have a column of codes that they never fill, so its name alone is not enough. */
  private boolean lacksColumn(Need.Item item) {
    String column = Objects.requireNonNull(item.column());
    String rows = "select from store." + item.table();
    if (sourcesOf(item).isEmpty()) {
      return snapshot.anyRow(rows);
    }
    boolean describes =
        Extract.table(item.table()).fields().stream()
            .anyMatch(
                field ->
                    field.name().equals(column)
                        && !field.codeLists().isEmpty()
                        && !field.outcome());
    return describes
        && snapshot.anyRow(rows)
        && !snapshot.anyRow(rows + " where " + Sql.identifier(column) + " is not null");
  }

  private Optional<DeliveredDays> declared(String table, String source) {
    List<Declaration> own =
        declarations.stream()
            .filter(declared -> declared.applies() && declared.source().equals(source))
            .filter(declared -> declared.table() == null || declared.table().equals(table))
            .toList();
    return own.isEmpty()
        ? Optional.empty()
        : Optional.of(
            DeliveredDays.of(
                own.stream().map(Declaration::days).toList(), Double.POSITIVE_INFINITY));
  }

  /** A table reaches as far as the rest, unless its silence is too long to be chance. */
  private DeliveredDays inferred(String table, String source) {
    if (overall.isEmpty()) {
      return overall;
    }
    // Referrals and legal bases are often older than the extract, but episodes are not.
    LocalDate start = firstEpisode.orElse(overall.first());
    Optional<MonthlyVolume> volume =
        volumes.stream()
            .filter(each -> each.table().equals(table) && each.source().equals(source))
            .findFirst();
    if (volume.isEmpty()) {
      // Another source's rows say more than this one's empty file.
      boolean others = volumes.stream().anyMatch(each -> each.table().equals(table));
      return others
          ? DeliveredDays.NONE
          : new DeliveredDays(List.of(new Period(start, overall.last())), 0);
    }
    DeliveredDays own = volume.get().own();
    boolean large = volume.get().isLarge();
    List<Period> spans = new ArrayList<>(own.spans());
    if (start.isBefore(own.first())
        && !(large && own.isSure(DeliveredDays.days(start, own.first())))) {
      spans.add(new Period(start, own.first()));
    }
    if (overall.last().isAfter(own.last())
        && !(large && own.isSure(DeliveredDays.days(own.last(), overall.last())))) {
      spans.add(new Period(own.last(), overall.last()));
    }
    return DeliveredDays.of(spans, own.perDay());
  }

  private Set<String> sourcesOf(Need.Item item) {
    return sources.computeIfAbsent(item, unknown -> new TreeSet<>());
  }

  private void readVolumes(String query) {
    Map<List<String>, List<MonthlyVolume.Month>> months = new LinkedHashMap<>();
    snapshot
        .rows(
            query,
            row ->
                Map.entry(
                    List.of(row.getString(1), row.getString(2)),
                    new MonthlyVolume.Month(
                        YearMonth.from(date(row, 3)),
                        row.getLong(4),
                        row.getLong(5),
                        new Period(date(row, 6), date(row, 7)),
                        row.getObject(8, LocalDate.class))))
        .forEach(
            month ->
                months
                    .computeIfAbsent(month.getKey(), first -> new ArrayList<>())
                    .add(month.getValue()));
    months.forEach((key, all) -> volumes.add(new MonthlyVolume(key.get(0), key.get(1), all)));
  }

  private static LocalDate date(ResultSet row, int position) throws SQLException {
    return row.getObject(position, LocalDate.class);
  }
}
