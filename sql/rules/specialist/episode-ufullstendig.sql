/*
title: Episoden mangler påkrevde opplysninger
severity: advarsel
table: episode
source: HIS 1031 kap. 5.4
message: >-
  Disse opplysningene mangler: {mangler}.
action: Fyll dem ut i journalen.
*/
select id as rad_id,
  concat_ws(', ',
    case when omsorgsniva is null then 'omsorgsniva' end,
    case when hastegrad is null then 'hastegrad' end,
    case when kontakt then 'kontakttype' end,
    case when utskrevet then 'uttilstand' end,
    case when fra then 'fra_institusjon_orgnr' end,
    case when til then 'til_institusjon_orgnr' end) as mangler,
  num_nulls(omsorgsniva, hastegrad) > 0 or kontakt or utskrevet or fra or til as funn
from episode,
  lateral (select
    type = 'kontakt' and kontakttype is null as kontakt,
    type = 'opphold' and ut_tid is not null and uttilstand is null as utskrevet,
    fra_sted in ('3', '99') and fra_institusjon_orgnr is null as fra,
    til_sted in ('3', '99') and til_institusjon_orgnr is null as til) m
