/*
title: Vedtak som det rettslige grunnlaget ikke gir rom for
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven §§ 1-1 a, 3-7, 4-5, 4-7 a, 4-10, 4A-6 a og 5-4; HIS 80702 I6.222-228
message: >-
  Vedtaket ({tiltak}) er gjort mens grunnlaget var «{grunnlag}», som ikke gir rom for det. Hadde
  pasienten et annet grunnlag?
action: >-
  Kontroller vedtakstype og rettslig grunnlag. Er de riktige, må faglig ansvarlig redegjøre for
  vedtaket.
*/
select id as rad_id, start_tid::date as brudd_fra,
  i_ord('9275', vedtakstype) as tiltak, i_ord('9300', hjemmel) as grunnlag,
  case when familie in ('E', 'O', 'P') or vedtakstype in ('V41', 'V45', 'V49') then lovsted(vedtakstype)
    else 'psykisk helsevernloven § 1-1 a' end as kildehenvisning,
  case
    when vedtakstype = 'O31' then vernform = 'TO'
    when vedtakstype = 'P31' then vernform = 'TPH'
    when familie = 'E' or vedtakstype = 'V49' then vernform in ('TPH', 'DOM')
    when vedtakstype = 'V41' then hjemmel in ('LP3.2', 'LP3.2b', 'LP5.1', 'LP5.4')
    when vedtakstype = 'V45' then vernform is not null or hjemmel in ('LP2.1', 'LP7.2', 'LP7.3', 'LP7.4', 'LP7.5')
    else hjemmel not like 'LP9.%'
  end is not true as funn
from vedtak_med_grunnlag
where hjemmel is not null and (familie in ('S', 'T', 'V', 'E') or vedtakstype in ('O31', 'P31'))
