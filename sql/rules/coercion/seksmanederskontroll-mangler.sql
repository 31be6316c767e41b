/*
title: Seksmånederskontroll av helsehjelp uten samtykke er ikke registrert
severity: lovkontroll
gravity: 2
table: any
source:
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 49}
message: Helsehjelpen ble besluttet {fra_dato}, og skulle kontrolleres {dato}. {sporsmal}?
action: Sett saken på neste møte, eller registrer kontrollen.
settings:
  dager: {key: coercion.review-delay-days, default: 31}
*/
select case when f.vedtak_id is null then 'rettslig_grunnlag' else 'vedtak' end as tabell,
  coalesce(f.vedtak_id, f.grunnlag_id) as rad_id, f.fra_dato, f.frist as dato, f.frist as brudd_fra,
  f.utfort_dato as brudd_til,
  coalesce('Kontrollen ble gjort først ' || to_char(f.utfort_dato, 'DD.MM.YYYY') || '. Hva var grunnen',
    'Har kontrollkommisjonen vurdert den') as sporsmal,
  coalesce(f.utfort_dato - f.frist > :dager, true) as funn
from frister(:now::date - 1) f
join kontroll_levert l on (l.enhet_id, l.type) = (f.enhet_id, f.type) and f.frist >= l.fra_dato
where f.type = 'seksmaneder'
