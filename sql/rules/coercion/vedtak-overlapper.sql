/*
title: Vedtak som nesten er like, eller som overlapper
severity: lovkontroll
gravity: 2
table: vedtak
source: psykisk helsevernloven §§ 4-3 og 4-8; HIS 80702 kap. 7.4-7.5
message: >-
  Vedtaket ({tiltak}) {nar} faller sammen med et annet av samme type. Begge er med i tallene. Er
  samme bruk registrert to ganger?
action: Fjern dubletten, eller rett tidspunktene.
examines: select from vedtak where vedtakstype ~ '^[ST]'
*/
-- Those with the very same start are a feil too.
select id as rad_id, start_tid::date as brudd_fra, slutt_tid::date as brudd_til, i_ord('9275', vedtakstype) as tiltak,
  vis_tidsrom(start_tid, slutt_tid) as nar, lovsted(vedtakstype) || '; HIS 80702 kap. 7.4-7.5' as kildehenvisning
from vedtaksdublett
