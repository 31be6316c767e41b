/*
title: Vurderingen tok mer enn ti virkedager
severity: lovkontroll
table: henvisning
source: pasient- og brukerrettighetsloven § 2-2 a
message: >-
  Henvisningen ble mottatt {mottaksdato} og vurdert {vurderingsdato}, etter {dager} virkedager.
  Ble retten til vurdering innen ti virkedager oppfylt?
action: Kontroller datoene. Er de riktige, bør enheten følge opp fristbruddet.
*/
select id as rad_id, mottaksdato, vurderingsdato,
  virkedager_mellom(mottaksdato, vurderingsdato) as dager,
  virkedager_mellom(mottaksdato, vurderingsdato) > 10 as funn
from henvisning
where vurderingsdato is not null
