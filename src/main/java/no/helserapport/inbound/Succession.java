package no.helserapport.inbound;

import java.util.List;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.intake.Merge;
import no.helserapport.store.Transaction;
import no.helserapport.support.Sql;

/**
 * Decides, among a sender's messages, which records stand and which message each is taken from. The
 * outcome does not depend on the order in which the messages are imported.
 */
final class Succession {
  /**
   * An institution may send a file for each sector, so a message follows only those whose units it
   * lists.
   */
  private static final String FOLLOWERS =
      """
      create unlogged table staging._folger as
      select g.id, n.id as senere_id, n.fra, n.til
      from staging._melding g
      join staging._melding n on (n.meldingstype, n.avsender) = (g.meldingstype, g.avsender)
        and n.rang > g.rang and (g.brukte_enheter = '{}' or n.enheter && g.brukte_enheter);
      analyze staging._folger
      """;

  /** A message no longer speaks for a record when later ones cover all of its days. */
  private static final String CLAIMS =
      """
      create unlogged table staging._krav as
      select k.*, m.avsender, m.rang, m.ny
      from (
        select tabell, id, melding_id, min(fra) as fra, max(til) as til, bool_and(apen) as apen,
          min(forloper) as forloper
        from staging._rad where fra is not null group by tabell, id, melding_id
        union all
        select * from ops.meldingskrav where melding_id in (select id from staging._melding where not ny)
      ) k
      join staging._melding m on m.id = k.melding_id
      left join (select id, range_agg(daterange(fra, til, '[]')) as dager from staging._folger group by id) f
        on f.id = m.id
      where f.dager is null or not f.dager @> daterange(k.fra, k.til, '[]');
      analyze staging._krav;
      delete from staging._krav k using staging._krav n
      where n.forloper = k.id and n.tabell = k.tabell and n.fra > k.til
      """;

  /** The latest message wins, unless the record is still open at its end and another saw more. */
  private static final String WINNERS =
      """
      create unlogged table staging._vinner as
      select distinct on (tabell, id, avsender) tabell, id, avsender, melding_id, ny, apen
      from (select *, max(til) over (partition by tabell, id, avsender) as sist from staging._krav) k
      order by tabell, id, avsender, apen and til < sist, rang desc;
      analyze staging._vinner;
      delete from staging._rad r
      where post_id is not null and not exists (
        select from staging._vinner v
        where (v.tabell, v.id, v.melding_id) = (r.post_tabell, r.post_id, r.melding_id))
      """;

  private static final String GONE =
      """
      create unlogged table staging._borte as
      select e.tabell, e.id from ops.meldingsrad e
      left join staging._vinner v on (v.tabell, v.id, v.avsender) = (e.post_tabell, e.post_id, e.avsender)
      where e.post_id is not null and e.kilde = %s and e.avsender in (select avsender from staging._melding)
        and (v.id is null or v.ny)
        and not exists (select from staging._rad r where (r.tabell, r.id) = (e.tabell, e.id));
      analyze staging._borte
      """;

  private static final String RECORD =
      """
      delete from ops.meldingsrad e using staging._borte b where (b.tabell, b.id) = (e.tabell, e.id);
      insert into ops.meldingsrad
      select distinct on (r.tabell, r.id) r.tabell, r.id, m.kilde, m.avsender, r.post_tabell, r.post_id
      from staging._rad r join staging._melding m on m.id = r.melding_id
      where not exists (select from ops.meldingsrad e where (e.tabell, e.id) = (r.tabell, r.id))
        and not exists (select from ops.slettet s where (s.tabell, s.id) = (r.tabell, r.id))
      order by r.tabell, r.id, r.melding_id, r.linje;
      delete from ops.meldingskrav k
      where melding_id in (select id from staging._melding) and not exists (
        select from staging._krav n where (n.tabell, n.id, n.melding_id) = (k.tabell, k.id, k.melding_id));
      insert into ops.meldingskrav
      select tabell, id, melding_id, fra, til, apen, forloper from staging._krav n
      where ny
        and not exists (
          select from ops.meldingskrav k where (n.tabell, n.id, n.melding_id) = (k.tabell, k.id, k.melding_id))
        and not exists (select from ops.slettet s where (s.tabell, s.id) = (n.tabell, n.id));
      set local default_statistics_target = 20;
      analyze ops.meldingsrad, ops.meldingskrav;
      set local default_statistics_target to default
      """;

  private static final String LEFT_OPEN =
      """
      select count(*) from staging._vinner v
      where v.apen and v.tabell in ('henvisning', 'episode', 'tjeneste') and v.melding_id in (
        select g.id from staging._melding g
        join staging._folger f on f.id = g.id and f.til > g.til
        join staging._melding n on n.id = f.senere_id and (n.ny or g.ny))
      """;

  private static final String OVERTAKEN =
      """
      select distinct g.id from staging._melding g
      join staging._folger f on f.id = g.id and f.fra <= g.til and g.fra <= f.til
      join staging._melding n on n.id = f.senere_id
      where g.ny and not n.ny
      """;

  private static final String BESIDE =
      """
      select count(*) from staging._melding g join staging._melding n
        on (n.meldingstype, n.avsender) = (g.meldingstype, g.avsender) and n.rang > g.rang
      where n.ny and n.fra <= g.til and g.fra <= n.til
        and (g.id, n.id) not in (select id, senere_id from staging._folger)
      """;

  private Succession() {}

  /** Leaves in {@code staging._rad} only the rows that are to be stored. */
  static void decide(Transaction transaction, String source) {
    transaction.execute(FOLLOWERS);
    transaction.execute(CLAIMS);
    transaction.execute(WINNERS);
    transaction.execute(GONE.formatted(Sql.literal(source)));
  }

  /** How many records have no end, though a message for a later period lacks them. */
  static long leftOpen(Transaction transaction) {
    return transaction.jdbc().sql(LEFT_OPEN).query(Long.class).single();
  }

  /** The ids of this import's messages that an earlier import has a successor to. */
  static List<Integer> overtaken(Transaction transaction) {
    return transaction.jdbc().sql(OVERTAKEN).query((row, number) -> row.getInt(1)).list();
  }

  /** Whether a message overlaps an earlier one's period, but is about other units. */
  static boolean standsBeside(Transaction transaction) {
    return transaction.jdbc().sql(BESIDE).query(Long.class).single() > 0;
  }

  /** Withdraws what no message has any more, and remembers the rest. */
  static void apply(Merge merge) {
    List<String> tables =
        merge
            .transaction()
            .jdbc()
            .sql("select distinct tabell from staging._borte")
            .query((row, number) -> row.getString(1))
            .list();
    for (ExtractTable table : Extract.tables()) {
      if (tables.contains(table.name())) {
        merge.withdraw(
            table, "select id from staging._borte where tabell = " + Sql.literal(table.name()));
      }
    }
    merge.transaction().execute(RECORD);
  }

  static void forgetDeleted(Transaction transaction) {
    transaction.execute(
        """
        delete from ops.meldingsrad e using slettet_na s where (s.tabell, s.id) = (e.tabell, e.id);
        delete from ops.meldingskrav k using slettet_na s where (s.tabell, s.id) = (k.tabell, k.id)
        """);
  }
}
