/*
title: Holding på nødrett under døgnopphold
severity: advarsel
table: vedtak
source: HIS 80702 I6.219
message: Holdingen {start_tid} er registrert som nødrett, men pasienten hadde døgnopphold.
action: Under døgnopphold skal holding registreres som vedtak om fastholding (T41).
*/
select id as rad_id, start_tid, innlagt as funn
from vedtak_dognopphold
where vedtakstype = 'N10' and innlagt is not null
