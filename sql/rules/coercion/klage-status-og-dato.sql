/*
title: Klagens status og dato stemmer ikke overens
severity: advarsel
table: klage
source: HIS 80702 kap. 4.10.3
message: Klagen har status «{status}» og avgjørelsesdato {avgjort_dato}.
action: En avgjort klage skal ha dato, og en klage med dato skal ha et utfall.
*/
select id as rad_id, i_ord('9267', klagestatus) as status, avgjort_dato,
  klagestatus = 'KIB' and avgjort_dato is not null
    or klagestatus in ('BME', 'BIM', 'KAV') and avgjort_dato is null as funn
from klage
