/*
title: En melding har opplysninger som uttrekket mangler
severity: advarsel
table: melding
source: HIS 80704, HIS 1149, HIS 80226 og HIS 1208
message: >-
  Meldingen {meldingstype} av {dato} oppgir {opplysning}: {i_meldingen}. Dette mangler i {sted}.
action: >-
  Registrer opplysningen i journalen hvis den er riktig. Det som bare står i en melding, blir ikke rapportert.
*/
select id as rad_id, pasient_id, enhet_id, dato, meldingstype, opplysning, coalesce(rad, 'uttrekket') as sted,
  uten_personnummer(i_meldingen) as i_meldingen, i_uttrekket is null as funn
from melding_mot_uttrekk
where exists (select from melding)
