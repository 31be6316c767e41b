/*
title: Etablering av tvungent vern som ikke er meldt til kontrollkommisjonen i tide
severity: lovkontroll
gravity: 3
table: vedtak
source: psykisk helsevernloven § 3-8 første ledd
message: >-
  Vedtaket ({tiltak}) er fra {tid}, og kontrollkommisjonen {hva}. Fikk den melding så snart som
  mulig?
action: Send vedtaket og underlagsdokumentene til kontrollkommisjonen, og registrer det.
settings:
  dager: {key: coercion.commission-notice-days, default: 3}
*/
select id as rad_id, tid::date as dato, tid::date as brudd_fra,
  coalesce(meldt_tid::date, tid::date + :dager::integer) as brudd_til, i_ord('9275', vedtakstype) as tiltak, tid,
  coalesce('fikk melding først ' || to_char(meldt_tid, 'DD.MM.YYYY'), 'er ikke registrert som underrettet') as hva,
  coalesce(meldt_tid, :now)::date - tid::date > :dager as funn
from underrettet_vedtak
where vedtakstype in ('O11', 'O12', 'P11', 'P12') and meldt_i_maaneden
