/*
title: En melding og uttrekket sier ulike ting
severity: advarsel
table: melding
source: HIS 80704, HIS 1149, HIS 80226 og HIS 1208
message: >-
  Meldingen {meldingstype} av {dato} oppgir {opplysning}: {i_meldingen}. Uttrekket har {i_uttrekket} ({rad}).
action: >-
  Finn ut hva som er riktig. Rett journalen, eller send en endringsmelding. Det er uttrekket som rapporteres.
*/
select id as rad_id, pasient_id, enhet_id, dato, meldingstype, opplysning, rad, i_uttrekket,
  uten_personnummer(i_meldingen) as i_meldingen, i_meldingen <> i_uttrekket as funn
from melding_mot_uttrekk
where i_uttrekket is not null and exists (select from melding)
