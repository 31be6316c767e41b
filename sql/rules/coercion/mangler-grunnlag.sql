/*
title: Vedtak uten rettslig grunnlag
severity: advarsel
table: vedtak
source: HIS 80702 I6.219 og I6.221-228
message: >-
  Vedtaket ({tiltak}) viser ikke til et gjeldende rettslig grunnlag, og pasienten hadde ikke noe da
  det startet.
action: Registrer det rettslige grunnlaget for oppholdet.
*/
select id as rad_id, i_ord('9275', vedtakstype) as tiltak, grunnlag_id is null as funn
from vedtak_med_grunnlag
where familie in ('S', 'T', 'B', 'V', 'E') or vedtakstype in ('O31', 'P31', 'N10')
