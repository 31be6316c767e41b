/*
title: Vedtak gjort av en som ikke kan være faglig ansvarlig
severity: lovkontroll
gravity: 1
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernloven § 1-4; psykisk helsevernforskriften 2011 §§ 5 og 25}
  - {from: 2026-06-01, cite: psykisk helsevernloven § 1-4; psykisk helsevernforskriften 2026 §§ 4 og 27}
message: >-
  Vedtaket ({tiltak}) {hva}.{haste} Faglig ansvarlig skal være psykiater eller psykologspesialist,
  eller ha dispensasjon. Hvem gjorde vedtaket?
action: >-
  Rett hvem som gjorde vedtaket, eller registrer kompetansen. Er det riktig, må kommisjonen vurdere
  om vedtaket er gyldig.
*/
select vedtak_id as rad_id, dato, dato as brudd_fra, i_ord('9275', vedtakstype) as tiltak,
  case mangler
    when 'haste' then 'er registrert som hastevedtak'
    when 'ansvarlig' then 'er et hastevedtak, og den som tok stilling til det, står oppført som ' || oppfort_som
    else 'er gjort av en som står oppført som ' || oppfort_som
  end || coalesce(', godkjent først fra ' || to_char(godkjent_fra_dato, 'DD.MM.YYYY'), '') as hva,
  case when hastevedtak and mangler <> 'ansvarlig'
    then ' Bare mekaniske tvangsmidler, isolering og fastholding kan vedtas av ansvarshavende.' else '' end as haste,
  mangler <> 'lege' as funn
from vedtakskompetanse
where kompetent is not null and vedtakstype <> 'T31'
