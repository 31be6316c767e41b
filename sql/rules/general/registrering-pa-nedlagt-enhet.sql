/*
title: Registrering på en nedlagt enhet
severity: advarsel
table: any
source: HIS 80508 kap. 3.3
message: Registreringen er fra {dag}, men enheten {nedlagt_enhet} ble lagt ned {nedlagt_dato}.
action: Flytt registreringen til riktig enhet, eller rett enhetens nedlagt_dato.
examines: select from enhet where nedlagt_dato is not null
*/
with nedlagt as (
  select distinct on (t.enhet_id, t.fra_dato) t.enhet_id, t.fra_dato, t.til_dato, o.id, o.nedlagt_dato
  from enhet o
  join enhet_tre_periode t on t.over_id = o.id and t.til_dato > o.nedlagt_dato
  order by t.enhet_id, t.fra_dato, o.nedlagt_dato
), registrering as (
  select 'episode' as tabell, id, enhet_id, enhet_dato from episode
  union all select 'henvisning', id, enhet_id, enhet_dato from henvisning
  union all select 'vedtak', id, enhet_id, enhet_dato from vedtak
  union all select 'rusvedtak', id, enhet_id, enhet_dato from rusvedtak
  union all select 'rettslig_grunnlag', id, enhet_id, enhet_dato from rettslig_grunnlag
  union all select 'soknad', id, enhet_id, enhet_dato from soknad
  union all select 'tjeneste', id, enhet_id, enhet_dato from tjeneste
)
select distinct on (r.tabell, r.id) r.tabell, r.id as rad_id, r.enhet_dato as dag, n.id as nedlagt_enhet,
  n.nedlagt_dato
from registrering r
join nedlagt n on n.enhet_id = r.enhet_id and r.enhet_dato between n.fra_dato and n.til_dato
where r.enhet_dato > n.nedlagt_dato and isfinite(r.enhet_dato)
order by r.tabell, r.id, n.nedlagt_dato
