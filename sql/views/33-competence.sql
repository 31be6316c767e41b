-- Whether each member of staff is a doctor, and a specialist who may be faglig ansvarlig: by
-- `kompetanse`, else by a plain job title. Null when neither tells.
create view yterkompetanse as
select id, kompetanse_fra_dato,
  case
    when kompetanse in ('PSYKIATER', 'LEGE') then true
    when kompetanse in ('PSYKOLOGSPESIALIST', 'ANNEN') then false
    when t.lege then true
    when t.psykolog or t.annet_yrke then false
  end as lege,
  case
    when kompetanse in ('PSYKIATER', 'PSYKOLOGSPESIALIST') then true
    when kompetanse in ('LEGE', 'ANNEN') then false
    when stilling ~* '\mlis([^a-z]|$)|spesialisering|turnus|assistentlege|student|fastlege|allmenn' then false
    when not t.lege and not t.psykolog then case when t.annet_yrke then false end
    when stilling ~* '\m(konst|kst|fung)' then null
    when stilling ~* 'psykiater|overlege|psykologspesialist|spesialpsykolog|spesialist i .*psyk' then true
  end as spesialist,
  coalesce(case when kompetanse in ('PSYKIATER', 'PSYKOLOGSPESIALIST', 'LEGE', 'ANNEN')
    then i_ord('kompetanse', kompetanse) end, stilling) as oppfort_som
from tjenesteyter, lateral (
  select stilling ~* 'lege(?!sekret|middel|student)|psykiater|\mlis([^a-z]|$)|^spesialist i .*psykiatri$' as lege,
    stilling ~* 'psykolog' as psykolog,
    stilling ~* 'pleie|terapeut|sosionom|pedagog|arbeider|assistent|sekret|saksbehandler' as annet_yrke
) t;

-- Who made each decision, and whether the law let them; `kompetent` is null when that is not checked.
-- Anyone in charge of the ward may make an urgent decision on belts, isolation or holding; it is then
-- the one who answers for it who is judged. `mangler` is:
--   lege        medicine or ECT was decided by one who is not a doctor
--   spesialist  it was decided by one who cannot be faglig ansvarlig
--   ansvarlig   it was urgent, and the one who answers for it cannot be faglig ansvarlig
--   haste       it was urgent, by someone unnamed, and of a type that cannot be
create view vedtakskompetanse as
select v.id as vedtak_id, v.pasient_id, v.enhet_id, v.enhet_dato, v.enhet_til_dato, v.vedtakstype, v.hastevedtak,
  t.dato, t.yter_id, y.oppfort_som, m.mangler,
  case
    when m.mangler is not null then false
    when v.vedtakstype = 'T31' then y.lege
    else k.spesialist
  end as kompetent,
  case when t.dato < y.kompetanse_fra_dato then y.kompetanse_fra_dato end as godkjent_fra_dato
from vedtak v
cross join lateral (select v.hastevedtak and v.vedtakstype in ('T11', 'T12', 'T21', 'T41') as lovlig_hast) h
cross join lateral (
  select coalesce(v.vedtatt_tid, v.iverksatt_tid)::date as dato,
    coalesce(case when v.hastevedtak and not h.lovlig_hast then v.hastevedtak_av_id end, v.faglig_ansvarlig_id)
      as yter_id
) t
left join yterkompetanse y on y.id = t.yter_id
cross join lateral (
  select case
    -- With only one name on an urgent decision, it may be that of the one in charge of the ward.
    when h.lovlig_hast and v.hastevedtak_av_id is null and not y.spesialist then null
    when t.dato < y.kompetanse_fra_dato then false
    else y.spesialist
  end as spesialist
) k
cross join lateral (
  select case
    when v.vedtakstype in ('B21', 'T31', 'XECT') and not y.lege then 'lege'
    when v.vedtakstype = 'T31' then null
    when v.hastevedtak and not h.lovlig_hast and v.hastevedtak_av_id is null then 'haste'
    when not k.spesialist then case when h.lovlig_hast then 'ansvarlig' else 'spesialist' end
  end as mangler
) m
where lovsted(v.vedtakstype) is not null;

-- The units that lie beneath a regional security ward, and when.
create view sikkerhetsenhet as
select t.enhet_id, t.fra_dato, t.til_dato, s.saerlig_hoyt_niva
from enhet_tre_periode t
join sikkerhetsavdeling s on s.enhet_id = t.over_id;
