/*
extends: _pasientliste
title: Kommet sent, endret eller fjernet
definition: >-
  Det som er endret eller fjernet siden sist, og nye registreringer som er datert utenfor perioden. Nye
  registreringer i perioden står i protokollene. «Gjelder» viser registreringen slik den var før endringen.
empty: Ingenting siden sist.
rules: {areas: [coercion, site]}
where: hendelse <> 'Ny' or not i_perioden
columns:
  enhet: {label: Enhet, display: data}
  hendelse: {label: Hva}
  tabell: {label: Tabell, display: data}
  gjelder: {label: Gjelder}
  rad_id: {label: Id}
  vedtak_id: {label: Vedtak (id), display: data}
  dato: {label: Datert, display: data}
  mottatt_tid: {label: Lest inn}
  tidligere: {label: Før}
  ny: {label: Etter}
  merknad: {label: Merk, display: below}
sort: [pasientrekkefolge, dato, "tabell:desc", rad_id, mottatt_tid]
*/
select n.hendelse, n.tabell, case when n.hendelse <> 'Slettet' then n.rad_id end as rad_id, n.pasient_id, n.pasient,
  n.personnummer, n.pasientrekkefolge, n.enhet_id, n.enhet, n.sperret, n.utkast, n.fjernet, n.vedtak_id, n.dato,
  n.gjelder, n.mottatt_tid, n.tidligere, n.ny, n.i_perioden, b.merknad,
  (n.tabell, n.rad_id) in (select tabell, rad_id from pakke_punkter where vist) as har_kontrollpunkt
from pakke_nytt n
left join (
  select h.tabell, h.rad_id,
    'Kontrollpunkt som er tatt opp før, og som ikke lenger gjelder: '
      || string_agg(distinct coalesce(r.tittel, split_part(h.emne, ' ', 1)), '; ') || '.' as merknad
  from husket h
  join regelstatus r on r.regel = split_part(h.emne, ' ', 1) and r.status <> 'kunne ikke kjøres'
  where h.vist
    and not exists (select from pakke_punkter p where (p.tabell, p.rad_id, p.regel) = (h.tabell, h.rad_id, r.regel))
  group by h.tabell, h.rad_id
) b on (b.tabell, b.rad_id) = (n.tabell, n.rad_id) and n.hendelse <> 'Ny'
