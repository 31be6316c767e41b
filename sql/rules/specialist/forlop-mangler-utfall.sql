/*
title: Hendelsen i forløpet mangler utfall
severity: advarsel
table: forlopshendelse
source: NPR pak 53.1.3, Utfall; kodeverk 9327
message: >-
  Hendelsen av type {type} skal ha et utfall fra kodeverk {kodeverk}.
action: >-
  Registrer utfallet i journalen.
*/
select id as rad_id, type, utfallskodeverk(type) as kodeverk, utfall is null as funn
from forlopshendelse
where utfallskodeverk(type) is not null
