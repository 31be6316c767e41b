/*
title: Kartleggingen mangler påkrevde svar
severity: advarsel
table: russituasjon
source: HIS 1031 kap. 5.2
message: >-
  Disse opplysningene mangler: {mangler}.
action: Fyll dem ut i journalen, med koden for ukjent der svaret ikke er kjent.
*/
select *, mangler <> '' as funn
from (
  select id as rad_id, concat_ws(', ',
    case when boligforhold is null then 'boligforhold' end,
    case when vedvarende_sykdom is null then 'vedvarende_sykdom' end,
    case when brukt_sproyter is null and not (select mangler_i_melding('NPR_SBS', 'russituasjon', 'brukt_sproyter'))
      then 'brukt_sproyter' end,
    case when sproytebruk is null and not (select mangler_i_melding('NPR_SBS', 'russituasjon', 'sproytebruk'))
      then 'sproytebruk' end,
    case when profesjonell_hjelp is null and not (select mangler_i_melding('NPR_SBS', 'russituasjon', 'profesjonell_hjelp'))
      then 'profesjonell_hjelp' end,
    case when selvmordsforsok is null and not (select mangler_i_melding('NPR_SBS', 'russituasjon', 'selvmordsforsok'))
      then 'selvmordsforsok' end,
    case when individuell_plan is null then 'individuell_plan' end) as mangler
  from russituasjon
) r
