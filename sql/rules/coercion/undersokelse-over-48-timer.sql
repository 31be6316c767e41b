/*
title: Vedtak om legemidler eller ernæring uten fersk undersøkelse
severity: lovkontroll
gravity: 2
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 20}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 22}
message: >-
  Siste undersøkelse var {legeundersokelse_dato}, og vedtaket ({tiltak}) kom {dato}. {sporsmal}?
action: Registrer datoen for den siste undersøkelsen.
*/
-- Only the examination's date is recorded, so only three days or more is surely over 48 hours.
select id as rad_id, dato, dato as brudd_fra, i_ord('9275', vedtakstype) as tiltak, legeundersokelse_dato,
  case vedtakstype when 'B21' then 'Undersøkte faglig ansvarlig pasienten de siste 48 timene'
    else 'Undersøkte en lege pasienten i direkte tilknytning til vedtaket' end as sporsmal,
  dato - legeundersokelse_dato not between 0 and case vedtakstype when 'B21' then 2 else 1 end as funn
from vedtak, lateral (select coalesce(vedtatt_tid, iverksatt_tid)::date as dato) d
where vedtakstype in ('B21', 'B31', 'B32') and legeundersokelse_dato is not null
