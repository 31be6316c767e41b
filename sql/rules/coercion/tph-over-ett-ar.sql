/*
title: Tvungent psykisk helsevern utover ett år uten forlengelse
severity: lovkontroll
table: rettslig_grunnlag
source: psykisk helsevernloven § 3-8
message: >-
  Vernet fra {etablert_dato} gjaldt til {utlop}, men løp fortsatt {til_dato}. Har
  kontrollkommisjonen samtykket til forlengelse?
action: Registrer forlengelsen eller opphøret.
*/
select grunnlag_id as rad_id, etablert_dato, utlop, til_dato, til_dato > utlop as funn
from vern, lateral (select greatest((etablert_dato + interval '1 year')::date, forlenget_til_dato) as utlop) u
where vernform = 'TPH'
