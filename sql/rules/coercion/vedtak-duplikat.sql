/*
title: Samme vedtak registrert flere ganger
severity: feil
table: vedtak
source: HIS 80702 kap. 7.4-7.5
message: Vedtakene {vedtak} har samme pasient, type ({tiltak}) og start ({start_tid}).
action: Fjern dubletten, eller rett tidspunktet.
*/
select id as rad_id, i_ord('9275', vedtakstype) as tiltak, start_tid,
  concat_ws(', ', first_value(id) over samme, nth_value(id, 2) over samme, nth_value(id, 3) over samme)
    || case when count(*) over samme > 3 then ' med flere' else '' end as vedtak, count(*) over samme > 1 as funn
from vedtaksforlop
where familie in ('S', 'T') and start_tid is not null
window samme as (
  partition by pasient_id, vedtakstype, start_tid order by id
  rows between unbounded preceding and unbounded following)
