/*
title: Begrunnelse som hører til en annen type vedtak
severity: advarsel
table: vedtak
source: HIS 80702 kap. 7.4-7.6
message: >-
  Vedtaket ({tiltak}) har begrunnelsen {begrunnelse}, men skal bare ha koder fra kodeverk {liste}.
action: Rett begrunnelsen eller vedtakstypen.
*/
with f as materialized (
  select familie, liste,
    array(select kode from kode where kodeverk in ('9254', '9258', '9260') and kodeverk <> liste) as andres
  from (values ('S', '9254'), ('T', '9258'), ('B', '9260')) f (familie, liste)
)
select id as rad_id, i_ord('9275', vedtakstype) as tiltak, begrunnelse, liste, begrunnelse && andres as funn
from vedtak
join f on f.familie = left(vedtakstype, 1)
where begrunnelse is not null
