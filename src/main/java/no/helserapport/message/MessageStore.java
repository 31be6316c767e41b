package no.helserapport.message;

import java.util.List;
import java.util.StringJoiner;
import no.helserapport.store.Transaction;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** Stages messages and merges them into the store, with the same result in any order. */
final class MessageStore {
  private static final int BATCH_CHARACTERS = 1_000_000;

  private static final String CONFLICTS =
      """
      select fil from (
        select n.fil, md5(n.innhold::text) as avtrykk,
          coalesce(m.avtrykk, first_value(md5(n.innhold::text)) over (partition by n.id order by n.fil)) as forste
        from ny_melding n left join ops.melding m using (id)) f
      where avtrykk <> forste order by fil
      """;

  /** Of differing messages with one id, the latest is kept; the digest settles a tie. */
  private static final String MERGE =
      """
      create temp table valgt_melding on commit drop as
      select n.* from (
        select distinct on (id) id, innhold, (innhold ->> 'tid')::timestamptz as tid, md5(innhold::text) collate "C" as avtrykk
        from ny_melding order by id, 3 desc, 4 desc) n
      left join ops.melding m using (id)
      where m.id is null or (n.tid, n.avtrykk) > (m.tid, m.avtrykk);
      delete from ops.melding where id in (select id from valgt_melding);
      insert into ops.melding
      select m.* from valgt_melding v, jsonb_populate_record(null::ops.melding, v.innhold || jsonb_build_object('avtrykk', v.avtrykk)) m;
      insert into ops.meldingsopplysning
      select v.id, o.art, o.kodeverk, o.kode, o.verdi, o.dato, o.til_dato
      from valgt_melding v, jsonb_populate_recordset(null::ops.meldingsopplysning, v.innhold -> 'opplysninger') o;
      analyze ops.melding, ops.meldingsopplysning
      """;

  /**
   * Versions share a sender and a document id. Without one, a change leads by RefToParent to the
   * first version, or by RefToConversation where a link is missing. Each Tjenesteoversikt replaces
   * the patient's previous one.
   */
  private static final String VERSIONS =
      """
      with recursive m as not materialized (
        select *, coalesce(avsender_ider[1], avsender, '') as fra, forsendelsesstatus not in ('N', 'H') as endrer from ops.melding
      ), kjede (id, meldingstype, fra, endrer, neste, rot, ledd) as (
        select id, meldingstype, fra, true, forelder_id, coalesce(samtale_id, forelder_id, id), 0 from m where endrer
        union all
        select k.id, k.meldingstype, k.fra, f.endrer, f.forelder_id,
          case when f.endrer then coalesce(f.samtale_id, f.forelder_id, f.id) else f.id end, k.ledd + 1
        from kjede k join m f on f.id = k.neste and f.meldingstype = k.meldingstype and f.fra = k.fra
        where k.endrer and k.ledd < 1000
      ), opphav as (
        select distinct on (id) id, rot, ledd from kjede order by id, ledd desc
      ), dokument as (
        select m.*, coalesce(o.ledd, 0) as ledd,
          case
            when familie = 'TJENESTEOVERSIKT' then array[familie, coalesce(personnummer, id)]
            when dokument_id is not null then array[familie, dokument_id, (meldingstype = 'HENVISNING_VIDERE')::text]
            else array[meldingstype, coalesce(o.rot, id)]
          end as nokkel
        from m left join opphav o using (id)
      ), avgjort as (
        select id, last_value(id) over nyeste_forst as forste_id, min(tid) over nyeste_forst as forste_tid,
          case
            when forsendelsesstatus = 'C' then 'kansellering'
            when first_value(forsendelsesstatus) over nyeste_forst = 'C' then 'kansellert'
            when row_number() over nyeste_forst > 1 then 'erstattet'
            else 'gjeldende'
          end as tilstand
        from dokument
        window nyeste_forst as (
          partition by fra, nokkel order by endrer desc, tid desc, forsendelsesstatus = 'C' desc, ledd desc, id
          rows between unbounded preceding and unbounded following)
      )
      update ops.melding t set forste_id = a.forste_id, forste_tid = a.forste_tid, tilstand = a.tilstand
      from avgjort a
      where a.id = t.id and (t.forste_id, t.forste_tid, t.tilstand) is distinct from (a.forste_id, a.forste_tid, a.tilstand)
      """;

  /** The key keeps a hash from being looked up by anyone who has the hashes alone. */
  private static final String HASH =
      "sha256(convert_to((select nokkel from ops.pasientnummer_nokkel) || ' slettet ' || personnummer, 'UTF8'))";

  /** A number that another record still has is still a patient's. */
  private static final String REMEMBER =
      """
      insert into ops.slettet_nummer
      select %s from (select personnummer from slettet_na except select personnummer from store.pasient) n
      where personnummer is not null
      on conflict do nothing
      """
          .formatted(HASH);

  /** Those of a query's person numbers that were a deleted patient's, and are no record's now. */
  private static final String DELETED_AMONG =
      """
      select personnummer from (%%s) n (personnummer)
      where %s in (select avtrykk from ops.slettet_nummer)
        and not exists (select from store.pasient p where p.personnummer = n.personnummer)
      """
          .formatted(HASH);

  private static final String LEAVE_OUT =
      """
      delete from ny_melding
      where id in (select id from ny_melding join ops.melding_slettet using (id)
                   union all
                   select id from ny_melding where innhold ->> 'personnummer' in (%s));
      analyze ny_melding
      """
          .formatted(DELETED_AMONG.formatted("select innhold ->> 'personnummer' from ny_melding"));

  /** By the hash, since a restored store may have messages about a patient whom it never had. */
  private static final String PURGE =
      """
      with egne as (
        select id, forste_id from ops.melding
        where exists (select from slettet_na where tabell = 'pasient') and personnummer in (%s)
      ), borte as (
        delete from ops.melding
        where id in (select id from egne) or (personnummer is null and forste_id in (select forste_id from egne))
        returning id
      )
      insert into ops.melding_slettet select id from borte
      """
          .formatted(DELETED_AMONG.formatted("select distinct personnummer from ops.melding"));

  /**
   * What came of the staged messages.
   *
   * @param conflicts the numbers of the files whose id is another, different message's
   */
  record Counts(long added, long deleted, List<Integer> conflicts) {}

  private record Staged(int fil, Message innhold) {}

  private final JsonMapper json =
      JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();
  private final Transaction transaction;
  private StringJoiner batch = newBatch();

  MessageStore(Transaction transaction) {
    this.transaction = transaction;
  }

  void begin() {
    transaction.execute(
        "create temp table ny_melding (fil integer, id text collate \"C\", innhold jsonb) on commit drop");
  }

  void stage(int file, Message message) {
    batch.add(json.writeValueAsString(new Staged(file, message)));
    if (batch.length() > BATCH_CHARACTERS) {
      flush();
    }
  }

  Counts merge() {
    flush();
    long deleted = transaction.execute(LEAVE_OUT);
    long added =
        transaction
            .jdbc()
            .sql(
                "select count(distinct id) from ny_melding n where not exists (select from ops.melding m where m.id = n.id)")
            .query(Long.class)
            .single();
    List<Integer> conflicts =
        transaction.jdbc().sql(CONFLICTS).query((row, number) -> row.getInt(1)).list();
    if (transaction.execute(MERGE) > 0) {
      transaction.execute(VERSIONS + "; analyze ops.melding (tilstand)");
    }
    return new Counts(added, deleted, conflicts);
  }

  /** Purges the messages of the patients in {@code slettet_na}, and tells how many there were. */
  long purge() {
    transaction.execute(REMEMBER);
    return transaction.execute(PURGE);
  }

  private void flush() {
    transaction
        .jdbc()
        .sql(
            "insert into ny_melding select fil, innhold ->> 'id', innhold from jsonb_to_recordset(?::jsonb) as r (fil integer, innhold jsonb)")
        .param(batch.toString())
        .update();
    batch = newBatch();
  }

  private static StringJoiner newBatch() {
    return new StringJoiner(",", "[", "]");
  }
}
