/*
title: Vedtak som det rettslige grunnlaget ikke gir rom for
severity: lovkontroll
table: vedtak
source: HIS 80702 I6.222-225, I6.227-228 og ch. 4.11.2.13; psykisk helsevernloven § 4A-6 a
message: >-
  Vedtaket ({vedtakstype}) er gjort mens grunnlaget var {hjemmel} ({tekst}), som ikke gir rom for
  det. Hadde pasienten et annet grunnlag?
action: >-
  Kontroller vedtakstype og rettslig grunnlag. Er de riktige, må faglig ansvarlig redegjøre for
  vedtaket.
*/
select id as rad_id, vedtakstype, hjemmel, kodetekst('9300', hjemmel) as tekst,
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
