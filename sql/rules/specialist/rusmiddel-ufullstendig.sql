/*
title: Rusmiddelet mangler påkrevde svar
severity: advarsel
table: rusmiddel
source: HIS 1031 kap. 5.2.5.3
message: >-
  Disse opplysningene mangler: {mangler}.
action: Fyll dem ut i journalen, med koden for ukjent der svaret ikke er kjent.
*/
select *, mangler <> '' as funn
from (
  select id as rad_id, concat_ws(', ',
    case when hyppighet is null then 'hyppighet' end,
    case when inntaksmate is null then 'inntaksmate' end,
    case when alder_forste_gang is null then 'alder_forste_gang' end,
    case when ar_problematisk_bruk is null and not (select mangler_i_melding('NPR_SBS', 'rusmiddel', 'ar_problematisk_bruk'))
      then 'ar_problematisk_bruk' end) as mangler
  from rusmiddel
) r
