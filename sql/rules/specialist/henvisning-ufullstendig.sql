/*
title: Henvisningen mangler påkrevde opplysninger
severity: advarsel
table: henvisning
source: HIS 1031 kap. 5.3
message: >-
  Disse opplysningene mangler: {mangler}.
action: Fyll dem ut i journalen, med koden for ukjent der svaret ikke er kjent.
*/
select *, mangler <> '' as funn
from (
  select id as rad_id, concat_ws(', ',
    case when fagomrade is null then 'fagomrade' end,
    case when formalitet is null then 'formalitet' end,
    case when omsorgsniva is null then 'omsorgsniva' end) as mangler
  from henvisning
) r
