package no.helserapport.store;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.ValueType;
import no.helserapport.support.Sql;

/**
 * Lists the rows that have a date before their patient's birth, or further from today than any real
 * one. A rule reports them, and the table views name the columns, so that no duration uses them.
 */
final class ImplausibleDates {
  /** Deadlines, plans and ends of validity, as against what has happened. */
  private static final Pattern PLANNED =
      Pattern.compile(
          ".*(frist|planlagt|gyldig_til|til_dato|fornyes|tildelt|nedlagt|slutt_dato).*");

  private static final int YEARS_AHEAD = 1;
  private static final int YEARS_AHEAD_IF_PLANNED = 25;
  private static final String EARLIEST = "1910-01-01";

  /** {@code uten_periode}: the date that should place the row in a period is one of them. */
  private static final String LIST =
      """
      select '%1$s'::text collate "C" as tabell, t.id, v.*, %6$s as pasient_id
      from store.%1$s t %2$s
      left join derived.fodsel p on p.pasient_id = %6$s
      cross join lateral (
        select array_agg(kolonne) as kolonner,
          string_agg(concat_ws(' ', kolonne, verdi, 'ligger', feil), ', og ') as beskrivelse,
          coalesce(bool_or(kolonne = %5$s), false) as uten_periode,
          min(rimelig_fra) filter (where feil like '%% fram %%') as utloper
        from (values %3$s) k (kolonne, verdi, feil, rimelig_fra) where feil is not null) v
      where %4$s
      """;

  /** The limits are subqueries, to be worked out once. */
  private static final String FAULT =
      """
      case when %1$s < p.%2$s then 'før pasienten ble født'
        when %1$s < '%4$s' then 'urimelig langt tilbake'
        when %1$s >= (select (:today + interval '%5$d years' + interval '1 day')::%3$s) then 'urimelig langt fram i tid' end
      """;

  private ImplausibleDates() {}

  static DerivedTable table() {
    return new DerivedTable(
        "urimelig_dato",
        true,
        "pasient_id",
        null,
        List.of("unique index (tabell, id)"),
        Extract.tables().stream()
            .filter(table -> !table.datingColumns().isEmpty())
            .map(
                table ->
                    new DerivedTable.Part(table.name(), list(table), DerivedTables.lineage(table)))
            .toList());
  }

  private static String list(ExtractTable table) {
    RowsAbove above = new RowsAbove(table);
    List<String> columns = table.datingColumns();
    return LIST.formatted(
        table.name(),
        above.joins(),
        columns.stream().map(column -> verdict(table, column)).collect(Collectors.joining(", ")),
        columns.stream()
            .map(column -> fault(table, column) + " is not null")
            .collect(Collectors.joining(" or ")),
        placingColumn(table),
        above.patientRecord());
  }

  private static String verdict(ExtractTable table, String column) {
    return "('%s', to_char(t.%s, '%s'), %s, (t.%2$s::date - interval '%d years')::date)"
        .formatted(
            column,
            Sql.identifier(column),
            isTime(table, column) ? "DD.MM.YYYY HH24:MI" : "DD.MM.YYYY",
            fault(table, column),
            yearsAhead(column));
  }

  private static String fault(ExtractTable table, String column) {
    boolean isTime = isTime(table, column);
    return FAULT.formatted(
        "t." + Sql.identifier(column),
        isTime ? "tid" : "dato",
        isTime ? "timestamptz" : "date",
        EARLIEST,
        yearsAhead(column));
  }

  private static boolean isTime(ExtractTable table, String column) {
    return table.fields().stream()
        .anyMatch(field -> field.name().equals(column) && field.type() == ValueType.TIME);
  }

  private static int yearsAhead(String column) {
    return PLANNED.matcher(column).matches() ? YEARS_AHEAD_IF_PLANNED : YEARS_AHEAD;
  }

  /** A row that is not selected by dates of its own follows the row above into a period. */
  private static String placingColumn(ExtractTable table) {
    if (table.inPeriod() == null) {
      return "''";
    }
    return (table.placedBy().isEmpty() ? table.datingColumns() : table.placedBy())
        .stream()
            .map(name -> "when t.%s is not null then '%s'".formatted(Sql.identifier(name), name))
            .collect(Collectors.joining(" ", "case ", " end"));
  }
}
