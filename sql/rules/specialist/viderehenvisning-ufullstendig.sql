/*
title: Opplysninger om den andre institusjonen mangler
severity: advarsel
table: henvisning
source: HIS 1031 element 2051, 2101, 2143
message: Henvisningen går mellom institusjoner, men mangler {mangler}.
action: Registrer opplysningene fra henvisningen eller viderehenvisningen.
*/
select *, mangler <> '' as funn
from (
  select id as rad_id, concat_ws(', ',
    case when fra and ansiennitetsdato is null then 'ansiennitetsdato' end,
    case when fra and henvist_fra_orgnr is null then 'henvist_fra_orgnr' end,
    case when til and henvist_til_orgnr is null then 'henvist_til_orgnr' end) as mangler
  from henvisning,
    lateral (select henvist_fra_orgnr is not null or henvist_fra_tjeneste in ('4', '41', '42', '44'),
      henvist_til_tjeneste in ('4', '41', '42', '44') or ventetid_sluttkode = '3') v (fra, til)
  where fra or til
) r
