/*
title: Tvangsmiddel eller tvungent vern som ikke er meldt til kontrollkommisjonen i tide
severity: lovkontroll
gravity: 3
table: vedtak
source: psykisk helsevernloven § 3-8 første ledd; psykisk helsevernforskriften 2026 § 5 tredje ledd
message: >-
  Vedtaket ({tiltak}) er fra {tid}, og kontrollkommisjonen {hva}. Fikk den melding så snart som
  mulig?
action: Underrett kontrollkommisjonen, og registrer det.
settings:
  dager: {key: coercion.commission-notice-days, default: 3}
*/
select id as rad_id, tid::date as brudd_fra, coalesce(meldt_tid::date, tid::date + :dager::integer) as brudd_til,
  i_ord('9275', vedtakstype) as tiltak, tid,
  coalesce('fikk melding først ' || to_char(meldt_tid, 'DD.MM.YYYY'), 'er ikke registrert som underrettet') as hva,
  case when vedtakstype like 'T%' then 'psykisk helsevernforskriften 2026 § 5 tredje ledd'
    else 'psykisk helsevernloven § 3-8 første ledd' end as kildehenvisning,
  coalesce(meldt_tid, :now)::date - tid::date > :dager as funn
from underrettet_vedtak
where meldt_i_maaneden
  and (vedtakstype in ('O11', 'O12', 'P11', 'P12') or vedtakstype like 'T%' and tid::date >= '2026-06-01')
