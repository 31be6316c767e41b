/*
title: Opplysningene om barnet er ufullstendige
severity: advarsel
table: barn_i_boenhet
source: HIS 1031 kap. 5.2.3.3
message: >-
  Disse opplysningene mangler: {mangler}.
action: Fyll dem ut i journalen, med koden for ukjent der svaret ikke er kjent.
*/
select *, mangler <> '' as funn
from (
  select id as rad_id, concat_ws(', ',
    case when aldersgruppe is null then 'aldersgruppe' end,
    case when tiltak is null and not (select mangler_i_melding('NPR_SBS', 'barn_i_boenhet', 'tiltak'))
      then 'tiltak' end) as mangler
  from barn_i_boenhet
) r
