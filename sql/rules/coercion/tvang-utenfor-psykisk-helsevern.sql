/*
title: Tvang etter psykisk helsevernloven i rusbehandling eller kommunal tjeneste
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven § 1-1 a; forskrift om rettigheter og tvang i rusinstitusjon §§ 6-10
message: >-
  Tiltaket ({tiltak}) er registrert ved {enhet}, som ikke hører til psykisk helsevern, og pasienten
  var ikke under tvungent vern. Hva var grunnlaget?
action: >-
  Kontroller enheten og det rettslige grunnlaget. I rusinstitusjon er kortvarig fastholding det
  eneste tvangsmiddelet.
*/
select v.id as rad_id, v.start_tid::date as brudd_fra, v.slutt_tid::date as brudd_til,
  i_ord('9275', v.vedtakstype) as tiltak, e.navn as enhet,
  case e.sektor when 'PLO' then 'psykisk helsevernloven § 1-1 a' end as kildehenvisning,
  e.sektor in ('TSB', 'PLO') and v.vernform is null and (e.sektor, v.vedtakstype) <> ('TSB', 'T41') as funn
from vedtak_med_grunnlag v
join enhet_periode e on e.id = v.enhet_id and v.enhet_dato between e.fra_dato and e.til_dato
where (v.familie in ('S', 'T', 'B') or v.vedtakstype = 'XECT') and e.sektor is not null
