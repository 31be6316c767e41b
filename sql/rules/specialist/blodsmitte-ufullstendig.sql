/*
title: Opplysningene om blodsmitte er ufullstendige
severity: advarsel
table: blodsmitte
source: HIS 1031 kap. 5.2.6.2
message: >-
  Disse opplysningene mangler: {mangler}.
action: Fyll dem ut i journalen, med koden for ukjent der svaret ikke er kjent.
*/
select *, mangler <> '' as funn
from (
  select id as rad_id, concat_ws(', ',
    case when testet is null then 'testet' end,
    case when egen_kunnskap is null then 'egen_kunnskap' end,
    case when merknad is null and usikker_kilde then 'merknad' end) as mangler
  from blodsmitte
) r
