/*
title: Vedtak om skjerming gjort eller nedtegnet for sent
severity: lovkontroll
gravity: 2
table: vedtak
source: psykisk helsevernloven § 4-3 andre ledd
message: >-
  Skjermingen ({tiltak}) startet {start}, og vedtaket er nedtegnet {vedtatt_tid}. {krav}, og
  nedtegnes uten ugrunnet opphold. Hva var grunnlaget i mellomtiden?
action: >-
  Kontroller tidspunktene i journalen. Er de riktige, må faglig ansvarlig redegjøre for
  forsinkelsen.
settings:
  minutter: {key: coercion.grace-minutes, default: 60}
*/
select id as rad_id, (start + tid)::date as brudd_fra, vedtatt_tid::date as brudd_til,
  i_ord('9275', vedtakstype) as tiltak, start, vedtatt_tid, krav,
  vedtatt_tid > start + tid + :minutter * interval '1 minute' as funn
from vedtaksforlop
join (values
  ('S01', interval '0 hours', 'Det skal gjøres når pasienten motsetter seg skjermingen'),
  ('S11', interval '24 hours', 'Det skal gjøres når skjermingen varer ut over 24 timer'),
  ('S21', interval '12 hours', 'Det skal gjøres når skjermingen varer ut over 12 timer')
) f (type, tid, krav) on f.type = vedtakstype
cross join least(iverksatt_tid, forste_gjennomforing_tid) start
where start is not null and vedtatt_tid is not null
