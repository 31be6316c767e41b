package no.helserapport.store;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import no.helserapport.extract.ExtractTable;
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
  private static final int YEARS_BACK = 120;

  private static final String LIST =
      """
      insert into ops.urimelig_dato
      select '%1$s', t.id, v.*
      from store.%1$s t %2$s
      cross join lateral (
        select array_agg(kolonne), string_agg(concat_ws(' ', kolonne, verdi, 'ligger', feil), ', og '),
          coalesce(bool_or(kolonne = %5$s), false)
        from (values %3$s) k (kolonne, verdi, feil) where feil is not null) v
      where %4$s
      """;

  /** A birth that lies ahead is itself the mistake, and has a rule of its own. */
  private static final String PATIENT =
      """
       left join ops.sammenslaing s on s.id = %1$s
      left join (
        select id, coalesce(fodselsdato, make_date(nullif(greatest(least(fodselsaar, 9999), 0), 0), 1, 1)) as fodt
        from store.pasient) p on p.id = coalesce(s.pasient_id, %1$s) and p.fodt <= current_date
      """;

  private ImplausibleDates() {}

  static void refresh(Transaction transaction, List<ExtractTable> tables) {
    for (ExtractTable table : tables) {
      if (!table.datingColumns().isEmpty()) {
        transaction.execute(list(table));
      }
    }
    transaction.execute("analyze ops.urimelig_dato");
  }

  private static String list(ExtractTable table) {
    boolean ofPatient = table.lineage().stream().anyMatch(above -> above.name().equals("pasient"));
    RowsAbove above = new RowsAbove(table);
    String joins =
        ofPatient
            ? above.joins()
                + PATIENT.formatted(
                    table.name().equals("pasient") ? "t.id" : above.inherited("pasient_id"))
            : "cross join (select null::date as fodt) p";
    List<String> columns = table.datingColumns();
    return LIST.formatted(
        table.name(),
        joins,
        columns.stream()
            .map(
                column ->
                    "('%s', full_access.vis(t.%s), %s)"
                        .formatted(column, Sql.identifier(column), fault(column)))
            .collect(Collectors.joining(", ")),
        columns.stream()
            .map(column -> fault(column) + " is not null")
            .collect(Collectors.joining(" or ")),
        placingColumn(table));
  }

  /** The limits are subqueries, to be worked out once. */
  private static String fault(String column) {
    return """
        case when %1$s::date < p.fodt then 'før pasienten ble født'
          when %1$s < (select now() - interval '%2$d years') then 'urimelig langt tilbake'
          when %1$s > (select now() + interval '%3$d years') then 'urimelig langt fram i tid' end
        """
        .formatted(
            "t." + Sql.identifier(column),
            YEARS_BACK,
            PLANNED.matcher(column).matches() ? YEARS_AHEAD_IF_PLANNED : YEARS_AHEAD);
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
