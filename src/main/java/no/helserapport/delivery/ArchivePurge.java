package no.helserapport.delivery;

import no.helserapport.intake.ImportExtension;
import no.helserapport.intake.Merge;
import no.helserapport.reader.PersonNumber;
import no.helserapport.store.Transaction;

/** Says which deliveries held a deleted record, and removes their messages from the archive. */
public final class ArchivePurge implements ImportExtension {
  private static final String FIND =
      """
      drop table if exists pg_temp.levert_slettet;
      create temp table levert_slettet on commit drop as
      select i.leveranse_id, i.meldingstype, i.pasient_id, r.tabell, r.id, r.plass
      from ops.leveranse_innhold i
      cross join unnest(i.tabeller, i.ider) with ordinality r (tabell, id, plass)
      join slettet_na s on s.tabell = r.tabell and s.id = r.id
      """;

  /** A fingerprint could be used to guess the values that it was made from. */
  private static final String FORGET =
      """
      update ops.leveranse_innhold i
      set avtrykk = array(select case when n = any(s.plasser) then 0 else a end
                          from unnest(i.avtrykk) with ordinality gammel (a, n) order by n)
      from (select leveranse_id, meldingstype, pasient_id, array_agg(plass) as plasser
            from levert_slettet group by 1, 2, 3) s
      where (i.leveranse_id, i.meldingstype, i.pasient_id) = (s.leveranse_id, s.meldingstype, s.pasient_id)
      """;

  private static final String PURGE =
      """
      with fjernet as (
        delete from ops.leveranse_arkiv a using ops.leveranse_fil f
        where (f.leveranse_id, f.navn) = (a.leveranse_id, a.navn) and f.meldingstype is not null
          and f.leveranse_id in (select leveranse_id from levert_slettet)
        returning a.leveranse_id, a.navn
      )
      insert into ops.leveranse_hendelse (leveranse_id, navn, hendelse, bruker)
      select distinct leveranse_id, navn, 'slettet', ? from fjernet
      """;

  private static final String TELL =
      """
      select format(
        'Delivery %s (%s, %s to %s) held deleted records: %s. Its messages are purged from the archive; '
        'copies elsewhere, and what the registry has received, are not',
        l.id, upper(l.register), l.fra, l.til,
        array_to_string(s.rader[:10], ', ')
          || case when cardinality(s.rader) > 10 then format(' and %s more', cardinality(s.rader) - 10) else '' end)
      from (select leveranse_id, array_agg(distinct tabell || ' ' || id) as rader from levert_slettet group by 1) s
      join ops.leveranse l on l.id = s.leveranse_id
      order by l.id
      """;

  @Override
  public void deleted(Merge merge) {
    Transaction transaction = merge.transaction();
    transaction.execute(FIND);
    transaction.execute(FORGET);
    transaction.jdbc().sql(PURGE).param(merge.user()).update();
    transaction
        .jdbc()
        .sql(TELL)
        .query((row, number) -> PersonNumber.masked(row.getString(1)))
        .list()
        .forEach(merge::result);
  }
}
