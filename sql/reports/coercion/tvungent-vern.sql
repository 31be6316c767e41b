/*
extends: _pasientliste
title: Pasienter under tvungent vern
source: HIS 80702 kap. 6; psykisk helsevernloven § 3-8
definition: >-
  Hvert rettslig grunnlag som ikke er frivillig, og som gjaldt i hele eller deler av perioden:
  observasjon, tvungent psykisk helsevern, dom, tilbakehold, nødrett og helsehjelp etter pasient- og
  brukerrettighetsloven § 4-6. Etablert er første dag i det sammenhengende vernet. Historiske kopier
  er ikke med. Utkast er med og er merket.
empty: Ingen er registrert under tvungent vern i perioden.
columns:
  grunnlag_id: {label: Grunnlag}
  hjemmel: {label: Kode, band: Hjemmel}
  hjemmel_tekst: {label: Tekst, band: Hjemmel}
  dognopphold: {label: Døgn, code: 9312}
  etablert: {label: Etablert}
  fra_tid: {label: Fra}
  til_tid: {label: Til}
  gyldig_til_dato: {label: Gyldig til}
  grunnlag_status: {label: Status, code: 9298}
  ved_slutten: {label: Gjaldt ved periodens slutt}
  utkast: {label: Utkast, display: data}
  om_grunnlaget: {label: Merknad, display: below}
sort: [pasientrekkefolge, fra_tid, grunnlag_id]
*/
select g.id as grunnlag_id, g.pasient_id, p.*, g.enhet_id, s.enhet_dato,
  vis_enhet(g.enhet_id, s.enhet_dato) as enhet, g.hjemmel,
  kodetekst('9300', g.hjemmel) as hjemmel_tekst, g.dognopphold, g.fra_tid, g.til_tid, g.gyldig_til_dato,
  g.grunnlag_status, g.utkast, g.fjernet, g.sperret,
  coalesce(d.vern_etablert_dato, g.etablert_dato, g.fra_tid::date) as etablert,
  coalesce(g.til_tid >= least(:to_tid, :now), true) as ved_slutten,
  nullif(concat_ws(' ',
    'Faglig ansvarlig er ' || vis_yter(g.faglig_ansvarlig_id) || '.', 'Vedtatt av ' || g.vedtatt_av || '.',
    'Overført fra ' || g.overfort_fra || '.', case when g.fra_fengsel then 'Overført fra fengsel.' end,
    case when g.til_fengsel_dato is not null then 'Til fengsel ' || vis(g.til_fengsel_dato) || '.'
      when g.til_fengsel then 'Skal til fengsel.' end,
    'I institusjon uten godkjenning fra ' || to_char(g.annen_institusjon_fra_dato, 'DD.MM.YYYY')
      || coalesce(' til ' || to_char(g.annen_institusjon_til_dato, 'DD.MM.YYYY'), '') || '.',
    g.merknad), '') as om_grunnlaget
from alle_rettslig_grunnlag g
cross join lateral plassdag(g.enhet_dato, g.enhet_til_dato, :from) s (enhet_dato)
left join verndel d using (id)
left join lateral vis_pasient(g.pasient_id) p on true
where coalesce(g.grunnlag_status, '') not in ('11', '13') and g.hjemmel !~ '^LP[19][.]'
  and g.fra_tid < :to_tid and (coalesce(g.til_tid > :from_tid, true) or g.fra_tid >= :from_tid)
