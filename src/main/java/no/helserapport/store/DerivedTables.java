package no.helserapport.store;

import java.util.List;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;

/** Works out once, after a change, what every view would otherwise have to work out each time. */
final class DerivedTables {
  static final List<String> NAMES =
      List.of("ops.sammenslaing", "ops.unntak", "ops.uplassert", "ops.urimelig_dato");

  /** A cycle of identities is one patient, under its lowest id; a rule reports it. */
  private static final String MERGES =
      """
      insert into ops.sammenslaing
      with recursive lenke as (
        select p.id, p.samme_som_id as til
        from store.pasient p
        join store.pasient mal on mal.id = p.samme_som_id
        where coalesce(p.status, '51') in ('51', '91') and coalesce(mal.status, '51') in ('51', '91')
      ), kjede (id, til, sti) as (
        select id, til, array[id] from lenke
        union all
        select k.id, l.til, k.sti || l.id
        from kjede k
        join lenke l on l.id = k.til
        where l.id <> all (k.sti)
      )
      select * from (
        select distinct on (id) id,
          coalesce((select min(i) from unnest(sti[array_position(sti, til):]) i), til) as pasient_id
        from kjede
        order by id, cardinality(sti) desc
      ) siste
      where id <> pasient_id
      """;

  /** A status in no list is taken as a draft: listed where drafts are, and never counted. */
  private static final String OWN_STATE =
      """
      select id, coalesce(status not in ('51', '91', '81', '83', 'trukket'), false),
        status is not distinct from '81', coalesce(status in ('83', 'trukket'), false), sperret
      from store.%s where status not in ('51', '91') or sperret
      """;

  private static final String INHERITED_STATE =
      """
      union all
      select t.id, u.utkast, u.redigert_bort, u.fjernet, u.sperret
      from store.%s t join ops.unntak u on u.tabell = '%s' and u.id = t.%s
      """;

  /** To block one of a person's records is to block them all. */
  private static final String BLOCKED_PERSONS =
      """
      union all
      select medlem.id, false, false, false, true
      from (select id, pasient_id from ops.sammenslaing
            union select pasient_id, pasient_id from ops.sammenslaing) medlem
      where medlem.pasient_id in (
        select coalesce(s.pasient_id, p.id)
        from store.pasient p left join ops.sammenslaing s using (id) where p.sperret)
      """;

  private DerivedTables() {}

  static void refresh(Transaction transaction) {
    NAMES.forEach(table -> transaction.execute("delete from " + table));
    transaction.execute(MERGES + "; analyze ops.sammenslaing");
    List<ExtractTable> filled = filledTables(transaction);
    for (ExtractTable table : filled) {
      if (table.revisioned()) {
        transaction.execute(exceptions(table));
        transaction.execute(unplaced(table));
      }
    }
    transaction.execute("analyze ops.unntak");
    ImplausibleDates.refresh(transaction, filled);
  }

  /** Most sites deliver a small part of the tables. */
  private static List<ExtractTable> filledTables(Transaction transaction) {
    List<String> names =
        transaction
            .jdbc()
            .sql(
                "select relname from pg_class where relnamespace = 'store'::regnamespace and relkind = 'r' and pg_relation_size(oid) > 0")
            .query((row, number) -> row.getString(1))
            .list();
    return Extract.tables().stream().filter(table -> names.contains(table.name())).toList();
  }

  private static String exceptions(ExtractTable table) {
    String inherited =
        table
            .parentTable()
            .map(
                above ->
                    INHERITED_STATE.formatted(table.name(), above.name(), table.parentColumn()))
            .orElse(table.name().equals("pasient") ? BLOCKED_PERSONS : "");
    return """
        insert into ops.unntak
        select '%s', id, bool_or(utkast), bool_or(redigert_bort), bool_or(fjernet), bool_or(sperret)
        from (%s %s) t (id, utkast, redigert_bort, fjernet, sperret) group by id
        """
        .formatted(table.name(), OWN_STATE.formatted(table.name()), inherited);
  }

  private static String unplaced(ExtractTable table) {
    String unknownUnit =
        table.has("enhet_id")
            ? "coalesce(status, '51') in ('51', '91') and enhet_id not in (select id from store.enhet where status is null)"
            : "false";
    String unknownStatus = "status not in ('11', '15', '21', '51', '81', '83', '91', 'trukket')";
    return """
        insert into ops.uplassert
        select '%1$s', count(*) filter (where %2$s), count(*) filter (where %3$s)
        from store.%1$s where %2$s or %3$s having count(*) > 0
        """
        .formatted(table.name(), unknownUnit, unknownStatus);
  }
}
