/*
title: Henvisningen til rusbehandling mangler lovgrunnlag eller nivå
severity: advarsel
table: henvisning
source: HIS 1031 element 2050, 2053
message: >-
  Disse opplysningene mangler: {mangler}.
action: Fyll dem ut i journalen. Lovgrunnlaget skal oppgis også når behandlingen er frivillig.
*/
select *, mangler <> '' as funn
from (
  select h.id as rad_id, concat_ws(', ',
    case when juridisk_grunnlag is null and not (select mangler_i_melding('NPR_ORD', 'henvisning', 'juridisk_grunnlag'))
      then 'juridisk_grunnlag' end,
    case when behandlingsniva is null and not (select mangler_i_melding('NPR_ORD', 'henvisning', 'behandlingsniva'))
      then 'behandlingsniva' end) as mangler
  from henvisning h
  join enhet_periode e on e.id = h.enhet_id and h.enhet_dato between e.fra_dato and e.til_dato
  where e.sektor = 'TSB'
) r
