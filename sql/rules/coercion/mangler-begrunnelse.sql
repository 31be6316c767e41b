/*
title: Vedtak uten begrunnelse
severity: advarsel
table: vedtak
source: HIS 80702 kap. 7.4-7.6
message: Vedtaket ({tiltak}) har ingen kode for begrunnelse.
action: Registrer minst én begrunnelse.
*/
select id as rad_id, i_ord('9275', vedtakstype) as tiltak, coalesce(cardinality(begrunnelse), 0) = 0 as funn
from vedtak
where left(vedtakstype, 1) in ('S', 'T', 'B')
