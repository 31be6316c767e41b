/*
title: Vedtak om legemidler eller ECT gjort av andre enn lege
severity: lovkontroll
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 §§ 5 og 27}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 §§ 4 og 27}
message: >-
  Vedtaket ({vedtakstype}) er gjort av en som står oppført som {stilling}. Ble det gjort av en lege?
action: Rett hvem som gjorde vedtaket, eller stillingen.
*/
-- A title is free text, so only one that names another profession gives a finding.
select v.id as rad_id, coalesce(v.vedtakstid, :now)::date as dato, v.vedtakstype, t.stilling,
  t.stilling ~* 'psykolog|pleier|terapeut|sosionom' and t.stilling !~* 'lege|psykiater' as funn
from vedtaksforlop v
join tjenesteyter t
  on t.id = coalesce(case when v.hastevedtak then v.hastevedtak_av_id end, v.faglig_ansvarlig_id)
where v.vedtakstype in ('B21', 'T31', 'XECT') and t.stilling is not null
