/*
title: Vedtak som mangler påkrevde opplysninger
severity: advarsel
table: vedtak
source: HIS 80702 kap. 7.4-7.8
message: Vedtaket ({tiltak}) mangler {mangler}.
action: >-
  Registrer det som mangler. Uten sluttdato og tidspunkter kan ikke lovens frister kontrolleres.
*/
select id as rad_id, i_ord('9275', vedtakstype) as tiltak, mangler, mangler <> '' as funn
from vedtaksforlop, lateral (
  select concat_ws(', ',
    case when faglig_ansvarlig_id is null and not (select mangler_i_melding('NPR_VTK', 'vedtak', 'faglig_ansvarlig_id'))
      then 'faglig ansvarlig' end,
    case when parorende_info is null then 'opplysning om informasjon til pårørende' end,
    case when familie <> 'T' and gyldig_til_tid is null then 'sluttdato' end,
    case when familie = 'S' and utlosende_arsak is null then 'utløsende årsak' end,
    case when vedtakstype in ('B21', 'B31', 'B32') and oppstartsforutsetning is null
      then 'forutsetning for oppstart' end,
    case when oppstartsforutsetning = 'PI48' and informert_tid is null then 'når pasienten ble informert' end,
    case when hastevedtak and hastevedtak_av_id is null
      and not (select mangler_i_melding('NPR_VTK', 'vedtak', 'hastevedtak_av_id')) then 'hvem som gjorde hastevedtaket' end
  ) as mangler
) m
where familie in ('S', 'T', 'B') or vedtakstype in ('XECT', 'V41', 'V48')
