/*
extends: _pasientliste
title: Innlagt uten eget samtykke
source: Psykisk helsevernforskriften 2026 § 51
definition: >-
  Døgnopphold uten eget samtykke som begynte i perioden: tvungent vern, tilbakehold, dom, nødrett og
  samtykke ved representant. Et nytt grunnlag innen en time etter det forrige er samme opphold.
  Pasientene skal få tilbud om samtale ved kommisjonens neste besøk.
where: fra_tid >= :from_tid and fra_tid < :to_tid
empty: Ingen er registrert innlagt uten eget samtykke.
columns:
  pasient: {label: Pasient}
  personnummer: {label: Fødselsnummer}
  pasient_id: {label: Pasient (id), display: data}
  grunnlag_id: {label: Grunnlag (id), display: data}
  hjemmel_tekst: {label: Grunnlag}
  fra_tid: {label: Innlagt}
  til_tid: {label: Uten samtykke til}
sort: [pasientrekkefolge, fra_tid]
*/
with ledd as (
  select *,
    coalesce(fra_tid > max(coalesce(til_tid, 'infinity')) over (
      partition by pasient_id order by fra_tid, id rows between unbounded preceding and 1 preceding
    ) + interval '1 hour', true) as ny
  from grunnlag
  where (hjemmel in ('LP1.2', 'LP3.0', 'LP3.1', 'LP3.1b', 'LP3.2', 'LP3.2b', 'LP8.1')
      or hjemmel ~ '^(LP5[.]|LP6[.]|X4)' and dognopphold is distinct from 'UD')
    and not (hjemmel = 'LP1.2' and dognopphold is not distinct from 'UD')
    and under_enhet(:unit, enhet_id, enhet_dato)
), nummerert as (
  select *, count(*) filter (where ny) over (partition by pasient_id order by fra_tid, id) as nr from ledd
), opphold as (
  select id as grunnlag_id, pasient_id, enhet_id, enhet_dato, hjemmel, fra_tid, ny,
    bool_or(sperret) over samme as sperret,
    nullif(max(coalesce(til_tid, 'infinity')) over samme, 'infinity') as til_tid
  from nummerert
  window samme as (partition by pasient_id, nr)
)
select o.*, p.*, vis_enhet(o.enhet_id, o.enhet_dato) as enhet, kodeord('{9300}', o.hjemmel) as hjemmel_tekst
from opphold o
left join lateral vis_pasient(o.pasient_id) p on true
where o.ny
