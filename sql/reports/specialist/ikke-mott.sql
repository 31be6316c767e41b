/*
extends: _spesialist
title: Ikke møtt til avtale
definition: >-
  Hvor ofte pasientene uteblir fra avtalen. Polikliniske avtaler i perioden, fram til nå, der pasienten ikke møtte:
  planlagte episoder med lukkekode FP10, og utsettelser med kode 21 når ingen slik episode finnes på henvisningen
  samme dag. Avtaler etter pasientens død er ikke med. Andelen er av disse og de gjennomførte kontaktene til sammen,
  uten indirekte og akutte kontakter. Utsettelser registreres bare i ventetiden, så uten planlagte episoder kan
  andelen ikke regnes ut.
columns:
  avtaler: {label: Avtaler, count: "true"}
  mott: {label: Gjennomført, count: mott}
  ikke_mott: {label: Ikke møtt, count: not mott}
  andel_ikke_mott: {label: Andel ikke møtt, share: [ikke_mott, avtaler], needs: [planlagt_episode.lukkekode]}
  pasienter: {label: Pasienter som ikke møtte, distinct: pasient_id, where: not mott}
  i_ventetiden: {label: Ikke møtt i ventetiden, count: i_ventetiden}
chart: {kind: bar, title: Andel ikke møtt, category: enhet, series: [andel_ikke_mott]}
empty: Ingen avtaler i perioden.
*/
with uteblitt as (
  select distinct on (coalesce(p.id, u.id), p.id is null) coalesce('avtale ' || p.id, 'utsettelse ' || u.id) as id,
    henvisning_id, dato, p.planlagt_enhet_id, p.omsorgsniva, u.id is not null as i_ventetiden,
    coalesce(p.sperret, u.sperret) as sperret
  from (
    select id, henvisning_id, coalesce(planlagt_tid::date, lukket_dato) as dato, planlagt_enhet_id, omsorgsniva, sperret
    from planlagt_episode
    where lukkekode = 'FP10' and coalesce(planlagt_tid <= :now, true)
  ) p
  full join (
    select id, henvisning_id, coalesce(planlagt_dato, dato) as dato, sperret from utsettelse where kode = '21'
  ) u using (henvisning_id, dato)
  where dato between :from and :until
)
select u.id, h.pasient_id, e.enhet_id, u.sperret, u.dato, u.dato as enhet_dato, false as mott, u.i_ventetiden
from uteblitt u
join henvisning h on h.id = u.henvisning_id
cross join lateral (select case when ser_enhet(u.planlagt_enhet_id) then u.planlagt_enhet_id end) p (enhet_id)
cross join lateral (select coalesce(p.enhet_id, h.enhet_id)) e (enhet_id)
where coalesce(u.omsorgsniva, h.omsorgsniva, '3') not in ('1', '2')
  and not exists (select from person d where d.id = h.pasient_id and d.dodsdato <= u.dato)
union all
select id, pasient_id, enhet_id, sperret, inn_tid::date, inn_tid::date, true, false
from episode
where type = 'kontakt' and kontakttype is distinct from '5' and hastegrad is distinct from '1'
  and inn_tid >= :from_tid and inn_tid < :to_tid and inn_tid <= :now
