/*
title: Tvungent psykisk helsevern utover ett år uten forlengelse
severity: lovkontroll
gravity: 1
table: rettslig_grunnlag
source: psykisk helsevernloven § 3-8
message: Vernet fra {etablert_dato} gjaldt til {utlop}, men løp fortsatt {brudd_til}. {sporsmal}?
action: Registrer forlengelsen eller opphøret.
examines: select from vern where vernform = 'TPH'
*/
select grunnlag_id as rad_id, fra_tid::date as brudd_fra, siste_dato as brudd_til, etablert_dato,
  bortfall_tid::date - 1 as utlop,
  case bortfall when 'avslag' then 'Kontrollkommisjonen avslo forlengelse. Hva var grunnlaget for vernet etter utløpet'
    else 'Hadde kontrollkommisjonen samtykket til forlengelse før det' end as sporsmal
from vern_uten_hjemmel
where vernform = 'TPH' and bortfall in ('utlopt', 'avslag')
