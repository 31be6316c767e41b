package no.helserapport.delivery.purge;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import no.helserapport.delivery.ledger.Archive;
import no.helserapport.intake.ImportExtension;
import no.helserapport.intake.Merge;
import no.helserapport.reader.PersonNumber;
import no.helserapport.store.Transaction;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Says which deliveries held a deleted record, and takes it out of their archived messages. */
public final class ArchivePurge implements ImportExtension {
  private static final String FIND =
      """
      drop table if exists pg_temp.levert_slettet;
      create temp table levert_slettet on commit drop as
      select i.leveranse_id, i.meldingstype, i.pasient_id, r.tabell, r.id, r.plass, s.pasient_id as person_id
      from ops.leveranse_innhold i
      cross join unnest(i.tabeller, i.ider, i.avtrykk) with ordinality r (tabell, id, avtrykk, plass)
      join slettet_na s on s.tabell = r.tabell and s.id = r.id
      where r.avtrykk <> 0;
      create index on levert_slettet (leveranse_id, meldingstype, pasient_id);
      analyze levert_slettet
      """;

  /** A fingerprint could be used to guess the values that it was made from. 0 marks it as gone. */
  private static final String FORGET =
      """
      update ops.leveranse_innhold i
      set avtrykk = array(select case when n = any(s.plasser) then 0 else a end
                          from unnest(i.avtrykk) with ordinality gammel (a, n) order by n)
      from (select leveranse_id, meldingstype, pasient_id, array_agg(plass) as plasser
            from levert_slettet group by 1, 2, 3) s
      where (i.leveranse_id, i.meldingstype, i.pasient_id) = (s.leveranse_id, s.meldingstype, s.pasient_id)
      """;

  private static final String FILES =
      """
      select leveranse_id, navn, meldingstype, sha256 from ops.leveranse_fil
      where (leveranse_id, meldingstype) in (select leveranse_id, meldingstype from levert_slettet)
        and (leveranse_id, navn) in (select leveranse_id, navn from ops.leveranse_arkiv)
      order by 1, 2
      """;

  private static final String TELL =
      """
      select format(
        'Delivery %s (%s, %s to %s) held deleted records: %s. They are purged from the archive, whose copy is '
        'no longer the bytes that were sent; copies elsewhere, and what the registry has received, are as before',
        l.id, upper(l.register), l.fra, l.til,
        array_to_string(s.rader[:10], ', ')
          || case when cardinality(s.rader) > 10 then format(' and %s more', cardinality(s.rader) - 10) else '' end)
      from (select leveranse_id, array_agg(distinct tabell || ' ' || id) as rader from levert_slettet group by 1) s
      join ops.leveranse l on l.id = s.leveranse_id
      order by l.id
      """;

  @Override
  public void deleted(Merge merge) throws IOException {
    Transaction transaction = merge.transaction();
    transaction.execute(FIND);
    JdbcClient jdbc = transaction.jdbc();
    for (Redaction.Target file : jdbc.sql(FILES).query(ArchivePurge::target).list()) {
      if (!Archive.redact(
          jdbc, file.delivery(), file.name(), merge.user(), new Redaction(jdbc, file))) {
        merge.result(
            "%s of delivery %d is purged whole, since the deleted records could not be found in it"
                .formatted(file.name(), file.delivery()));
      }
    }
    transaction.execute(FORGET);
    transaction
        .jdbc()
        .sql(TELL)
        .query((row, number) -> PersonNumber.masked(row.getString(1)))
        .list()
        .forEach(merge::result);
  }

  private static Redaction.Target target(ResultSet row, int number) throws SQLException {
    return new Redaction.Target(
        row.getInt(1), row.getString(2), row.getString(3), row.getString(4));
  }
}
