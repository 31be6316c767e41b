-- The deliveries of the user's units. A user who is held to certain patients sees none.
create view leveranse as
select * from ops.leveranse
where ser_sted(enhet_id, fra, til) and ser_alle_pasienter();

-- One row a message, with its latest receipt. No receipt in 96 hours counts as a negative one, but
-- a late one still counts (HIS 80415). A delivery that needed approval is timed from when it left.
-- A receipt says only that the message arrived; the registry's verdict on the content comes later.
create view leveransemelding as
with melding as (
  select f.leveranse_id, f.navn, f.meldingstype, f.lopenr, f.melding_id, f.sha256, f.storrelse,
    f.validert_mot, l.register, l.enhet_id, l.uttak_tid, l.produksjon, l.krever_godkjenning,
    h.sendt_tid, h.slettet_tid, h.ute_tid is not null as ute,
    case when f.melding_id is not null and h.ute_tid is not null then
      case when l.krever_godkjenning then h.ute_tid else l.uttak_tid end + interval '96 hours'
    end as kvitteringsfrist_tid,
    k.tid as kvittert_tid, k.status as kvitteringsstatus, k.arsak,
    h.redigert_tid, h.sha256_i_arkivet, s.hendelse as svar, s.tid as svar_tid, s.merknad as svar_merknad,
    l.volumfall is not null and l.krever_godkjenning and h.ute_tid is null as venter_paa_bekreftelse
  from ops.leveranse_fil f
  join leveranse l on l.id = f.leveranse_id
  cross join lateral (
    select min(tid) filter (where hendelse = 'sendt') as sendt_tid,
      min(tid) filter (where hendelse = 'slettet') as slettet_tid,
      max(tid) filter (where hendelse = 'redigert') as redigert_tid,
      (array_agg(sha256 order by forste_del desc) filter (where hendelse = 'redigert'))[1] as sha256_i_arkivet,
      min(tid) filter (where hendelse = 'sendt' or hendelse = 'skrevet' and not l.krever_godkjenning)
        as ute_tid
    from ops.leveranse_hendelse
    where leveranse_id = f.leveranse_id and navn = f.navn
  ) h
  left join lateral (
    select * from ops.kvittering where melding_id = f.melding_id order by tid desc, id desc limit 1
  ) k on true
  left join lateral (
    select * from ops.leveranse_hendelse
    where leveranse_id = f.leveranse_id and navn = f.navn and hendelse in ('godkjent', 'feil meldt', 'avvist')
    order by tid desc limit 1
  ) s on true
  where f.meldingstype is not null
)
select *,
  case
    when svar is not null then svar || ' av registeret'
    when kvitteringsstatus = '1' then 'mottatt'
    when kvitteringsstatus = '2' then 'avvist'
    when kvitteringsstatus = '3' then 'mottatt med feil'
    when not ute and coalesce(slettet_tid, redigert_tid) is not null then 'slettet'
    when not ute and krever_godkjenning then 'venter på godkjenning'
    when not ute then 'bare i arkivet'
    when melding_id is null then 'skrevet uten konvolutt'
    when naa() > kvitteringsfrist_tid then 'forfalt'
    else 'venter på kvittering'
  end as tilstand
from melding;

-- How many records each delivery had, for each unit and table.
create view leveransetelling as
select t.*, l.register, l.fra, l.til, l.uttak_tid
from ops.leveranse_telling t
join ops.leveranse l on l.id = t.leveranse_id
where ser_sted(t.enhet_id, l.fra, l.til) and ser_alle_pasienter();

-- How many records each unit had in the latest delivery that covered it. One that is held for
-- its low volume is no measure for the next.
create view sist_levert as
select distinct on (enhet_id, tabell) enhet_id, tabell, leveranse_id, fra, til, antall
from leveransetelling
where (meldingstype, tabell) in
  (('NPR_ORD', 'episode'), ('NPR_VTK', 'vedtak'), ('KPR_IPL', 'tjeneste'))
  and leveranse_id not in (select leveranse_id from leveransemelding where venter_paa_bekreftelse)
order by enhet_id, tabell, leveranse_id desc;

-- Every AppRec. One that answers no message of ours belongs to no unit, so only full rights see it.
create view kvittering as
select k.id, k.melding_id, coalesce(f.meldingstype, k.meldingstype) as meldingstype, k.tid, k.status,
  k.status = '2' as negativ, k.arsak, k.avsender, k.mottaker, f.leveranse_id, l.enhet_id
from ops.kvittering k
left join ops.leveranse_fil f using (melding_id)
left join ops.leveranse l on l.id = f.leveranse_id
where ser_sted(l.enhet_id, l.fra, l.til) and ser_alle_pasienter();

-- Each message that has left the store, once for each patient in it (HIS 80507 ch. 6.4, PL4.75).
-- A deleted patient's disclosures remain, for those with full rights.
create view utlevering as
select l.id as leveranse_id, l.register, l.enhet_id, l.fra, l.til, l.produksjon, l.bruker,
  l.uttak_tid, i.meldingstype, f.lopenr, h.tid, h.sendt,
  coalesce(p.pasient_id, i.pasient_id) as pasient_id,
  i.tabeller, i.enheter, coalesce(p.sperret, false) as sperret
from ops.leveranse l
join ops.leveranse_fil f on f.leveranse_id = l.id
join (
  select leveranse_id, navn, bool_or(hendelse = 'sendt') as sendt,
    coalesce(min(tid) filter (where hendelse = 'sendt'), min(tid)) as tid
  from ops.leveranse_hendelse
  where hendelse in ('skrevet', 'sendt', 'hentet')
  group by leveranse_id, navn
) h on h.leveranse_id = l.id and h.navn = f.navn
join ops.leveranse_innhold i on i.leveranse_id = l.id and i.meldingstype = f.meldingstype
left join alle_pasient p on p.id = i.pasient_id
where (h.sendt or not l.krever_godkjenning) and ser_personer()
  and (p.id is not null
       or ser_sperret() and ser_alle())
  and (ser_alle_enheter() or i.enheter && brukers_enheter() and exists (
    select from unnest(i.enheter) e where ser_sted(e, l.fra, l.til)));

-- IPLOS deliveries that gave a grant the code of a refusal, and whether a right one has left since.
create view omvendt_iplos as
select l.id as leveranse_id, l.enhet_id, l.fra, l.til,
  exists (
    select from ops.leveranse ny
    join ops.iplos_vedtakskode riktig on riktig.leveranse_id = ny.id and riktig.innvilget = '2'
    join leveransemelding m on m.leveranse_id = ny.id and m.ute
    where ny.id > l.id and ny.fra <= l.fra and ny.til >= l.til and (ny.produksjon or not l.produksjon)
      and ny.enhet_id in (select l.enhet_id union all select over_id from enhet_tre_periode
                          where enhet_id = l.enhet_id and l.til between fra_dato and til_dato)) as erstattet
from leveranse l
join ops.iplos_vedtakskode k on k.leveranse_id = l.id and k.innvilget = '1';
