/*
title: Domfelt uten døgnopphold de første tre ukene
severity: lovkontroll
gravity: 2
table: rettslig_grunnlag
source: psykisk helsevernloven § 5-3
message: >-
  Dommen ble iverksatt {vern_etablert_dato}, og pasienten er registrert uten døgnopphold fra
  {fra_tid}. Hadde pasienten døgnopphold de første tre ukene?
action: >-
  Kontroller datoene. Er dommen iverksatt tidligere ved en annen institusjon, må den datoen
  registreres.
*/
select id as rad_id, fra_tid::date as brudd_fra, least(til_tid::date, vern_etablert_dato + 20) as brudd_til,
  vern_etablert_dato, fra_tid,
  dognopphold = 'UD' and fra_tid::date < vern_etablert_dato + 21 as funn
from verndel
where vernform = 'DOM' and dognopphold is not null
