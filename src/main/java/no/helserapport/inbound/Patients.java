package no.helserapport.inbound;

import no.helserapport.store.Transaction;
import no.helserapport.support.Sql;

/** Puts each patient together from all the messages that name them, and from the stored row. */
final class Patients {
  /**
   * A patient that the site has delivered with the same number is the site's, and is left alone.
   */
  private static final String IDS =
      """
      create unlogged table staging._pasient as
      with egne as (
        select register, nummer, min(p.id) as id
        from store.pasient p,
          lateral (values ('npr', npr_pasientnummer), ('iplos', iplos_personnummer)) n (register, nummer)
        where nummer is not null and p.status is distinct from 'trukket'
          and not exists (select from ops.meldingsrad e where e.tabell = 'pasient' and e.id = p.id)
        group by register, nummer having count(*) = 1)
      select r.melding_id, r.pasient, coalesce(s.id, e.id, n.id) as id, s.id is not null or e.id is null as skrives
      from (select distinct melding_id, pasient from staging._rad where tabell = 'pasient') r
      join staging._melding m on m.id = r.melding_id
      cross join lateral (
        select %s || m.register || '-' || case m.register when 'iplos' then left(m.avsender, 4) else m.avsender end
          || '-' || r.pasient as id) n
      left join store.pasient s on s.id = n.id
      left join egne e on e.register = m.register and e.nummer = r.pasient;
      analyze staging._pasient
      """;

  /** A message that a later one has overtaken only fills what is empty. */
  private static final String MERGE =
      """
      with gitt as (delete from staging._rad where tabell = 'pasient' returning *),
      melding as (
        select *, exists (
          select from staging._melding n
          where (n.meldingstype, n.avsender) = (m.meldingstype, m.avsender) and (n.til, n.rang) > (m.til, m.rang)
        ) as foreldet
        from staging._melding m)
      insert into staging._rad (melding_id, linje, tabell, id, verdier)
      select sted[1], sted[2], 'pasient', p.id,
        coalesce(gamle, '{}') || coalesce(jsonb_strip_nulls(to_jsonb(s)), '{}') || coalesce(nye, '{}')
      from (
        select p.id, max(array[r.melding_id, r.linje]) as sted,
          jsonb_object_agg(key, value order by m.til, m.rang, r.linje) filter (where foreldet) as gamle,
          jsonb_object_agg(key, value order by m.til, m.rang, r.linje) filter (where not foreldet) as nye
        from gitt r
        join melding m on m.id = r.melding_id
        join staging._pasient p on (p.melding_id, p.pasient) = (r.melding_id, r.pasient) and p.skrives,
          jsonb_each(r.verdier || jsonb_build_object(
            case m.register when 'iplos' then 'iplos_personnummer' else 'npr_pasientnummer' end, r.pasient))
        group by p.id
      ) p
      left join store.pasient s on s.id = p.id
      """;

  private Patients() {}

  /** Makes {@code staging._pasient}, and leaves one row for each patient in the work table. */
  static void resolve(Transaction transaction, String prefix) {
    transaction.execute(IDS.formatted(Sql.literal(prefix)));
    transaction.execute(MERGE);
  }

  /** Tells the export the numbers, in case the site later gives the patients without them. */
  static void keepNumbers(Transaction transaction) {
    transaction.execute(
        """
        insert into ops.sendt_pasientnummer
        select distinct m.register, p.id, p.pasient, false, 0
        from staging._pasient p join staging._melding m on m.id = p.melding_id
        where p.id in (select id from store.pasient)
        on conflict do nothing
        """);
  }

  static String numberColumn(Head head) {
    return head.isMunicipal() ? "iplos_personnummer" : "npr_pasientnummer";
  }
}
