/*
title: Kontrollpunkter
source: Psykisk helsevernforskriften 2026 § 47
audience: [commission]
definition: >-
  Registreringer som kan tyde på at loven ikke er fulgt. Hvert punkt er et spørsmål til kommisjonen,
  ikke en konklusjon, og er vurdert etter reglene som gjaldt den dagen.
empty: Reglene som hadde data, ga ingen kontrollpunkter. Se «Reglene som er kjørt».
warning: >-
  select 'Tvangsmidler fra før perioden som fortsatt står uten opphør: ' || count(*)
    || '. De er ikke blant kontrollpunktene, men står i «Tidslinje per pasient». Er de fortsatt i bruk?'
  from alle_vedtaksforlop
  where familie = 'T' and opphort_tid is null and uten_slutt and not fjernet and start_tid < :from_tid
    and not i_perioden(vedtakstid, :from_tid, :to_tid)
    and (:units is null or enhet_id = any(:units)) and (:patient is null or pasient_id = :patient)
  having count(*) > 0
rules: {areas: [coercion, site]}
where: alvor = 'lovkontroll'
columns:
  pasient: {label: Pasient, display: heading}
  personnummer: {label: Fødselsnummer, display: heading}
  pasient_id: {label: Pasient (id), display: heading}
  enhet_id: {label: Enhet (id), display: data}
  enhet: {label: Enhet}
  regel: {label: Regel, display: data}
  tittel: {label: Kontroll}
  tabell: {label: Tabell, display: data}
  rad_id: {label: Gjelder}
  vedtak_id: {label: Vedtak (id), display: data}
  melding: {label: Spørsmål}
  kilde: {label: Kilde}
  tiltak: {label: Tiltak, display: data}
sort: [pasientrekkefolge, regel, rad_id]
*/
select f.*, p.*, vis_enhet(f.enhet_id) as enhet, r.tittel,
  case f.tabell
    when 'vedtak' then f.rad_id
    when 'gjennomforing' then (select vedtak_id from alle_gjennomforing where id = f.rad_id)
    when 'klage' then (select vedtak_id from alle_klage where id = f.rad_id)
  end as vedtak_id
from funn f
join regelstatus r using (regel)
left join lateral vis_pasient(f.pasient_id) p on true
where f.tabell in ('vedtak', 'gjennomforing', 'klage', 'rettslig_grunnlag', 'forlengelse')
