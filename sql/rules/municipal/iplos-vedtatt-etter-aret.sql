/*
title: Tjenesten er søkt om eller vedtatt året etter at den startet
severity: advarsel
table: tjeneste
source: IPLOS 3.7 tjSoknadDato, tjVedtDato
message: >-
  Tjenesten startet {start_dato}, men er søkt om eller vedtatt {senere}. IPLOS krever datoen, men tar ikke imot en som er etter rapporteringsåret, så tjenesten meldes uten den for startåret.
action: Kontroller datoene.
*/
select t.id as rad_id, t.start_dato, greatest(t.vedtak_dato, s.mottatt_dato) as senere,
  extract(year from greatest(t.vedtak_dato, s.mottatt_dato)) > extract(year from t.start_dato) as funn
from tjeneste t
left join soknad s on s.id = t.soknad_id
where t.start_dato is not null
