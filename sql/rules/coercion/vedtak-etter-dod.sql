/*
title: Vedtak etter at pasienten døde
severity: advarsel
table: vedtak
source: HIS 80702 ch. 7.2
message: Vedtaket ({vedtakstype}) startet {start_tid}, men pasienten er registrert død {dodsdato}.
action: Kontroller at vedtaket står på riktig pasient, og at datoene er riktige.
*/
select v.id as rad_id, v.vedtakstype, v.start_tid, p.dodsdato, v.start_tid::date > p.dodsdato as funn
from vedtaksforlop v
join pasient p on p.id = v.pasient_id
where v.start_tid is not null
