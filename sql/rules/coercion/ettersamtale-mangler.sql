/*
title: Ingen samtale med pasienten etter tvangen
severity: lovkontroll
table: vedtak
source: psykisk helsevernloven § 4-2
message: >-
  Tiltaket ({vedtakstype}) var over {slutt}, for mer enn to uker siden. Er pasienten tilbudt en
  samtale om det?
action: Tilby samtalen, og registrer datoen.
*/
-- A site that records no such talks has no data for this rule. Two weeks is our choice.
select id as rad_id, vedtakstype, slutt, ettersamtale_dato is null and slutt::date < :now::date - 14 as funn
from vedtaksforlop, lateral (
  select coalesce(slutt_tid, case when vedtakstype in ('T31', 'V43', 'V45', 'V46', 'V47') then start_tid end) as slutt
) s
where (familie in ('T', 'B') or vedtakstype in ('S01', 'V43', 'V45', 'V46', 'V47')) and slutt is not null
  and exists (select from vedtak where ettersamtale_dato is not null)
