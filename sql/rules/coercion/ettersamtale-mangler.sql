/*
title: Ingen samtale med pasienten etter tvangen
severity: lovkontroll
gravity: 3
table: vedtak
source: psykisk helsevernloven § 4-2 tredje ledd
message: >-
  Tiltaket ({tiltak}) var over {slutt}, for mer enn {dager} dager siden. Er pasienten tilbudt en
  samtale om det?
action: Tilby samtalen, og registrer datoen.
settings:
  dager: {key: coercion.talk-days, default: 14}
*/
select id as rad_id, slutt::date + :dager::integer as brudd_fra, i_ord('9275', vedtakstype) as tiltak, slutt,
  :dager as dager, ettersamtale_dato is null and slutt::date + :dager::integer < :now::date as funn
from (
  select id, vedtakstype, ettersamtale_dato, slutt,
    count(ettersamtale_dato) over (partition by enhet_id, maaned_av(coalesce(slutt, start_tid))) > 0 as levert
  from vedtaksforlop, lateral (
    select coalesce(slutt_tid, case when vedtakstype in ('T31', 'V43', 'V45', 'V46', 'V47') then start_tid end) as slutt
  ) s
  where familie in ('T', 'B') or vedtakstype in ('S01', 'V43', 'V45', 'V46', 'V47')
) v
where levert and slutt is not null
