/*
title: Antall overdoser mangler
severity: advarsel
table: overdose
source: HIS 1031 kap. 5.2.5.5
message: >-
  Disse opplysningene mangler: {mangler}.
action: Fyll dem ut i journalen, med koden for ukjent der svaret ikke er kjent.
*/
select *, mangler <> '' as funn
from (
  select id as rad_id, concat_ws(', ',
    case when antall is null then 'antall' end) as mangler
  from overdose
) r
