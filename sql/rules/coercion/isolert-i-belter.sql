/*
title: Isolering og belter på samme tid
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven § 4-8 andre og fjerde ledd
message: >-
  Pasienten er registrert både isolert og i mekaniske tvangsmidler {nar}. Ved fastspenning skal
  personell være i rommet. Var de det?
action: >-
  Kontroller tidspunktene i journalen. Er de riktige, må faglig ansvarlig redegjøre for bruken.
*/
select id as rad_id, start_tid::date as brudd_fra, felles_til::date as brudd_til,
  vis_tidsrom(start_tid, felles_til) as nar, felles_til > start_tid + interval '15 minutes' as funn
from (
  select id, start_tid,
    least(slutt_tid, coalesce(case vedtakstype
      when 'T11' then max(slutt_tid) filter (where vedtakstype = 'T21') over hittil
      else max(slutt_tid) filter (where vedtakstype = 'T11') over hittil
    end, start_tid)) as felles_til
  from vedtaksforlop
  where vedtakstype in ('T11', 'T21') and timer is not null
  window hittil as (partition by pasient_id order by start_tid, id)
) v
