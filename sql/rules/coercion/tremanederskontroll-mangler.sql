/*
title: Tremånederskontroll er ikke registrert, eller er gjort sent
severity: lovkontroll
gravity: 2
table: rettslig_grunnlag
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 58}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 44}
message: Vernet fra {fra_dato} hadde vart i tre måneder {dato}, uten klage. {sporsmal}?
action: Sett saken på neste møte, eller registrer kontrollen.
settings:
  dager: {key: coercion.review-delay-days, default: 31}
*/
select f.grunnlag_id as rad_id, f.fra_dato, f.frist as dato, f.frist as brudd_fra, f.utfort_dato as brudd_til,
  coalesce('Kontrollen ble gjort først ' || to_char(f.utfort_dato, 'DD.MM.YYYY') || '. Hva var grunnen',
    'Har kontrollkommisjonen vurdert det') as sporsmal,
  coalesce(f.utfort_dato - f.frist > :dager, true) and not f.bortfalt as funn
from frister(:now::date - 1) f
join kontroll_levert l on (l.enhet_id, l.type) = (f.enhet_id, f.type) and f.frist >= l.fra_dato
where f.type = 'tremaneder'
