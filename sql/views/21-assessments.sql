-- Whether a row lies in the chosen units (`:units`, `:unit_days`) on any of these days.
create function i_utvalget(enheter text[], dager jsonb, enhet text, fra date, til date) returns boolean
language sql stable parallel safe
return enheter is null or enhet = any(enheter) and innenfor(dager, enhet, fra, til);

-- Each patient's latest russituasjon in a period, among these units and sectors (null for all).
create function siste_russituasjon(fra date, til date, enheter text[], sektorer text[], dager jsonb default '{}')
returns setof russituasjon language sql stable parallel safe
as $$
  select distinct on (r.pasient_id) r.*
  from russituasjon r
  left join enhet_periode e on e.id = r.enhet_id and r.enhet_dato between e.fra_dato and e.til_dato
  where r.kartlagt_dato between fra and til and i_utvalget(enheter, dager, r.enhet_id, r.enhet_dato, r.enhet_dato)
    and (sektorer is null or e.sektor = any(sektorer))
  order by r.pasient_id, r.kartlagt_dato desc, r.pabegynt_tid desc nulls last, r.id desc
$$;

-- Whether specialist care is recorded on any of these units (null for all) that lacks a sector in a period.
create function mangler_sektor(enheter text[], fra date, til date) returns boolean
language sql stable parallel safe
return exists (
  select from spesialistenhet s
  left join enhet_periode e on e.id = s.enhet_id and e.fra_dato <= til and fra <= e.til_dato
  where e.sektor is null and (enheter is null or s.enhet_id = any(enheter)));
