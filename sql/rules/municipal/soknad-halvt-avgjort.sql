/*
title: Søknaden har bare utfall eller bare vedtaksdato
severity: advarsel
table: soknad
source: HIS 80315 PL3.27; IPLOS 3.7 tjVedtDato
message: >-
  Utfallet er {utfall}, og vedtaksdatoen er {vedtak_dato}. Uten dato står søknaden som restanse, og et avslag kommer
  ikke med til IPLOS.
action: Registrer både utfall og vedtaksdato.
*/
select id as rad_id, utfall, vedtak_dato, utfall is null or vedtak_dato is null as funn
from soknad
where utfall is not null or vedtak_dato is not null
