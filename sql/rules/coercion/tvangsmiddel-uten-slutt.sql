/*
title: Tvangsmiddel uten opphør
severity: advarsel
table: vedtak
source: HIS 80702 I6.45
message: >-
  Tvangsmiddelet ({vedtakstype}) startet {start_tid} og har ikke noe opphør. Varigheten mangler i
  summene.
action: Registrer når bruken opphørte.
*/
select id as rad_id, vedtakstype, start_tid,
  uten_slutt and start_tid < :now - interval '24 hours' as funn
from vedtaksforlop
where familie = 'T' and vedtakstype <> 'T31' and start_tid is not null
