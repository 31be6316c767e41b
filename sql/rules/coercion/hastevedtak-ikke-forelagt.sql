/*
title: Hastevedtak som ikke er forelagt faglig ansvarlig
severity: lovkontroll
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 25}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 27}
message: >-
  Hastevedtaket ({vedtakstype}) fra {start_tid} har ikke noe tidspunkt for når faglig ansvarlig ble
  orientert. Tok faglig ansvarlig stilling til det?
action: Registrer når faglig ansvarlig ble orientert, og standpunktet.
*/
select id as rad_id, coalesce(start_tid, :now)::date as dato, vedtakstype, start_tid,
  ansvarlig_informert_tid is null as funn
from vedtaksforlop
where hastevedtak
