/*
title: Kontrollpunktene, vist eller forbigått
rules: {areas: [coercion, site]}
columns:
  emne: {label: Emne}
*/
-- A point outside the period is taken when no earlier packet knew of it as it now stands, or when
-- it has waited for a period that is now over. The first packet passes over what lies before it.
select f.pasient, f.personnummer, f.pasient_id, f.pasientrekkefolge, f.enhet_id, f.enhet_dato, f.enhet, f.sperret,
  f.regel, f.tittel, f.tabell, coalesce(f.rad_id, f.funn_id) as rad_id, f.vedtak_id, f.melding, f.kilde, f.tiltak, f.vekt,
  f.brudd_fra, f.brudd_til, f.periodens as i_perioden, f.behandlet_dato, f.oppfolging, f.sak, f.emne, f.versjon as avtrykk,
  om_rad(r.tabell, r.kode, r.fra_tid, null, null) as gjelder, d.dag, h.tatt_opp, h.tatt_opp is null as ny,
  h.tatt_opp is not null and not h.kjent as endret, v.vist, v.vist or h.kjent is not true and (u.siden is null or u.forrige_id is null) as husk
from pakke_funn f
cross join utgave u
left join tvangsrad r on r.tabell = f.tabell and r.rad_id = f.rad_id
left join innlesing i on i.id = r.siste_innlesing
left join (
  select f.sak, min(h.laget) filter (where h.vist) as tatt_opp, bool_or(h.avtrykk = f.versjon) as kjent
  from pakke_funn f
  join husket h on (h.tabell, h.rad_id, h.emne) = (f.tabell, coalesce(f.rad_id, f.funn_id), f.emne)
  group by f.sak
) h using (sak)
cross join lateral (select coalesce(f.brudd_til, f.brudd_fra, r.dato)) d (dag)
cross join lateral (
  select f.periodens or coalesce(case
    when u.siden is not null then d.dag >= u.siden::date or i.tid >= u.siden or h.tatt_opp >= u.siden
    when u.forrige_id is not null then h.kjent is not true
      or h.tatt_opp is null and d.dag >= u.forste_fra and coalesce(f.brudd_fra, d.dag) <= :to
  end, false)
) v (vist)
where f.alvor = 'lovkontroll'
