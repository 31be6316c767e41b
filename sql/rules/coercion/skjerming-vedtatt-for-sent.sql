/*
title: Vedtak om skjerming gjort for sent
severity: lovkontroll
table: vedtak
source: psykisk helsevernloven § 4-3; HIS 80702 ch. 4.3.1
message: >-
  Skjermingen ({vedtakstype}) startet {iverksatt_tid}, og vedtaket kom {vedtatt_tid}. Det skal
  gjøres {frist}. Hva var grunnlaget i mellomtiden?
action: >-
  Kontroller tidspunktene i journalen. Er de riktige, må faglig ansvarlig redegjøre for
  forsinkelsen.
*/
select id as rad_id, vedtakstype, iverksatt_tid, vedtatt_tid, frist, vedtatt_tid > iverksatt_tid + tid as funn
from vedtak
join (values
  ('S01', interval '0 hours', 'før skjermingen settes i verk'),
  ('S11', interval '24 hours', 'innen 24 timer'),
  ('S21', interval '12 hours', 'innen 12 timer')
) f (type, tid, frist) on f.type = vedtakstype
where iverksatt_tid is not null and vedtatt_tid is not null
