/*
title: Tvangsmiddel uten opphør
severity: advarsel
table: vedtak
source: HIS 80702 I6.45
message: >-
  Tvangsmiddelet ({tiltak}) startet {start_tid} og har ikke noe opphør. Varigheten mangler i
  summene.
action: Registrer når bruken opphørte.
*/
select id as rad_id, i_ord('9275', vedtakstype) as tiltak, start_tid,
  uten_slutt and start_tid < :now - interval '24 hours' as funn
from vedtaksforlop
where familie = 'T' and vedtakstype <> 'T31' and start_tid is not null
