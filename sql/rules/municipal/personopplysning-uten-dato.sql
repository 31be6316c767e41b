/*
title: Svar og dato hører ikke sammen
severity: advarsel
table: personopplysning
source: IPLOS 3.7 poLegeMiddGjDato, poErnKartlagtDato, poErnRisikoDato, poErnPlanDato
message: >-
  {kolonne} er {svar}, og datoen er {svar_dato}.
action: Registrer datoen når svaret er ja, og svaret når det er en dato.
*/
select o.id as rad_id, f.kolonne, f.svar, f.svar_dato,
  f.svar is null or (f.svar = '1' and f.svar_dato is null) as funn
from personopplysning o, lateral (values
  ('legemiddelgjennomgang', legemiddelgjennomgang, legemiddelgjennomgang_dato),
  ('ernaering_kartlagt', ernaering_kartlagt, ernaering_kartlagt_dato),
  ('ernaering_risiko', ernaering_risiko, ernaering_risiko_dato),
  ('ernaering_plan', ernaering_plan, ernaering_plan_dato)) f (kolonne, svar, svar_dato)
where f.svar is not null or f.svar_dato is not null
