package no.helserapport.store;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;

/** Declares the derived tables of the rows that are not plainly approved, open and placed. */
final class RowStates {
  /** A status in no list is taken as a draft: listed where drafts are, and never counted. */
  private static final String OWN_STATE =
      """
      select t.id, %s, coalesce(t.status not in ('51', '91', '81', '83', 'trukket'), false),
        t.status is not distinct from '81', coalesce(t.status in ('83', 'trukket'), false), t.sperret
      from store.%s t %s where t.status not in ('51', '91') or t.sperret
      """;

  private static final String INHERITED_STATE =
      """
      union all
      select t.id, u.pasient_id, u.utkast, u.redigert_bort, u.fjernet, u.sperret
      from store.%s t join derived.unntak u on u.tabell = '%s' and u.id = t.%s
      """;

  /** To block one of a person's records is to block them all. */
  private static final String BLOCKED_PERSONS =
      """
      union all
      select medlem.id, medlem.id, false, false, false, true
      from (select id, pasient_id from derived.sammenslaing
            union select pasient_id, pasient_id from derived.sammenslaing) medlem
      where medlem.pasient_id in (
        select coalesce(s.pasient_id, p.id)
        from store.pasient p left join derived.sammenslaing s using (id) where p.sperret)
      """;

  private static final String EXCEPTIONS =
      """
      select '%s'::text collate "C" as tabell, id, bool_or(utkast) as utkast, bool_or(redigert_bort) as redigert_bort,
        bool_or(fjernet) as fjernet, bool_or(sperret) as sperret, pasient_id
      from (%s %s) t (id, pasient_id, utkast, redigert_bort, fjernet, sperret) group by id, pasient_id
      """;

  private static final String UNKNOWN_UNIT =
      "coalesce(t.status, '51') in ('51', '91') and t.enhet_id not in (select id from store.enhet where status is null)";

  private static final String UNPLACED =
      """
      select '%1$s'::text collate "C" as tabell, %2$s as pasient_id,
        count(*) filter (where %4$s) as ukjent_enhet, count(*) filter (where %5$s) as ukjent_status
      from store.%1$s t %3$s where %4$s or %5$s group by 2
      """;

  private RowStates() {}

  /** Drafts, removed and blocked rows, with all that lies beneath them. */
  static DerivedTable exceptions() {
    return forEachTable(
        "unntak",
        List.of("unique index (tabell, id)"),
        table ->
            new DerivedTable.Part(table.name(), exceptionsOf(table), DerivedTables.lineage(table)));
  }

  /** How many of a patient's rows no report can place or count. */
  static DerivedTable unplaced() {
    return forEachTable("uplassert", List.of(), RowStates::unplacedOf);
  }

  private static DerivedTable forEachTable(
      String name, List<String> indexes, Function<ExtractTable, DerivedTable.Part> part) {
    return new DerivedTable(
        name,
        true,
        "pasient_id",
        null,
        indexes,
        Extract.tables().stream().filter(ExtractTable::revisioned).map(part).toList());
  }

  private static String exceptionsOf(ExtractTable table) {
    RowsAbove above = new RowsAbove(table);
    String inherited =
        table
            .parentTable()
            .map(
                parent ->
                    INHERITED_STATE.formatted(table.name(), parent.name(), table.parentColumn()))
            .orElse(table.name().equals("pasient") ? BLOCKED_PERSONS : "");
    return EXCEPTIONS.formatted(
        table.name(),
        OWN_STATE.formatted(above.patientRecord(), table.name(), above.joins()),
        inherited);
  }

  private static DerivedTable.Part unplacedOf(ExtractTable table) {
    RowsAbove above = new RowsAbove(table);
    Set<String> reads = DerivedTables.lineage(table);
    if (table.has("enhet_id")) {
      reads.add("enhet");
    }
    return new DerivedTable.Part(
        table.name(),
        UNPLACED.formatted(
            table.name(),
            above.patientRecord(),
            above.joins(),
            table.has("enhet_id") ? UNKNOWN_UNIT : "false",
            "t.status not in ('11', '15', '21', '51', '81', '83', '91', 'trukket')"),
        reads);
  }
}
