/*
title: Vedtak etter at pasienten døde
severity: advarsel
table: vedtak
source: HIS 80702 kap. 7.2
message: Vedtaket ({tiltak}) startet {start_tid}, men pasienten er registrert død {dodsdato}.
action: Kontroller at vedtaket står på riktig pasient, og at datoene er riktige.
*/
select v.id as rad_id, i_ord('9275', v.vedtakstype) as tiltak, v.start_tid, p.dodsdato,
  v.start_tid::date > p.dodsdato as funn
from vedtaksforlop v
join pasient p on p.id = v.pasient_id
where v.start_tid is not null
