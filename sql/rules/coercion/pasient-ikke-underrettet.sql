/*
title: Pasienten har ikke fått melding om vedtaket
severity: lovkontroll
gravity: 3
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 §§ 10 og 27}
  - {from: 2026-06-01, cite: "psykisk helsevernforskriften 2026 §§ 13, 15 og 29"}
message: >-
  Vedtaket ({tiltak}) er fra {tid}, og pasienten {hva}. Fikk pasienten melding om vedtaket og
  klageretten i tide?
action: Gi pasienten melding om vedtaket, og registrer det.
settings:
  dager: {key: coercion.patient-notice-days, default: 3}
*/
select id as rad_id, tid::date as dato, tid::date as brudd_fra,
  coalesce(informert_tid::date, tid::date + :dager::integer) as brudd_til, i_ord('9275', vedtakstype) as tiltak, tid,
  coalesce('fikk melding først ' || to_char(informert_tid, 'DD.MM.YYYY'), 'er ikke registrert som underrettet') as hva,
  coalesce(informert_tid, :now)::date - tid::date > :dager as funn
from underrettet_vedtak
where vanlig_a_informere and coalesce(oppstartsforutsetning, '') not in ('LGUI', 'IIPN')
  and vedtakstype not in ('O31', 'P31')
