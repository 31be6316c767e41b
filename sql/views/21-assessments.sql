-- Each patient's latest russituasjon in a period, among these units and sectors (null for all).
create function siste_russituasjon(fra date, til date, enheter text[], sektorer text[])
returns setof russituasjon language sql stable parallel safe
as $$
  select distinct on (pasient_id) *
  from russituasjon
  where kartlagt_dato between fra and til and (enheter is null or enhet_id = any(enheter))
    and (sektorer is null or enhet_id in (select id from enhet where sektor = any(sektorer)))
  order by pasient_id, kartlagt_dato desc, pabegynt_tid desc nulls last, id desc
$$;
