/*
title: Vurderingen tok mer enn ti virkedager
severity: lovkontroll
table: henvisning
source: pasient- og brukerrettighetsloven § 2-2 a
message: >-
  Henvisningen ble mottatt {mottaksdato} og {hva}, etter {dager} virkedager.
  Ble retten til vurdering innen ti virkedager oppfylt?
action: Kontroller datoene. Er de riktige, bør enheten følge opp fristbruddet.
*/
-- One that has no date is still waiting only if nothing else has come of it, at a site that records such dates.
select id as rad_id, mottaksdato, coalesce('vurdert ' || to_char(vurderingsdato, 'DD.MM.YYYY'), 'er ennå ikke vurdert') as hva,
  dager, dager > 10 as funn
from (
  select id, mottaksdato, vurderingsdato from henvisning
  where vurderingsdato is not null and rett_til_helsehjelp is distinct from '6'
  union all
  select id, mottaksdato, null from henvisning h
  where coalesce(vurderingsdato, ventetid_sluttdato, sluttdato) is null and rett_til_helsehjelp is null
    and not exists (select from episode e where e.henvisning_id = h.id)
    and exists (select from henvisning where vurderingsdato is not null)
) h, lateral (select virkedager_mellom(mottaksdato, coalesce(vurderingsdato, :now::date)) as dager) d
