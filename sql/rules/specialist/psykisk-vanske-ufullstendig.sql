/*
title: Opplysningene om vansken er ufullstendige
severity: advarsel
table: psykisk_vanske
source: HIS 1031 kap. 5.2.4.3
message: >-
  Disse opplysningene mangler: {mangler}.
action: Fyll dem ut i journalen, med koden for ukjent der svaret ikke er kjent.
*/
select *, mangler <> '' as funn
from (
  select id as rad_id, concat_ws(', ',
    case when siste_fire_uker is null then 'siste_fire_uker' end,
    case when tidligere is null then 'tidligere' end) as mangler
  from psykisk_vanske
) r
