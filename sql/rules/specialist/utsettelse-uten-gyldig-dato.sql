/*
title: Utsettelsen mangler dato, eller er eldre enn henvisningen
severity: advarsel
table: utsettelse
source: HIS 1031 element 2099
message: Utsettelsens dato er {dato}, og henvisningen ble først mottatt {mottatt}.
action: >-
  Registrer dagen da behandlingen ble utsatt. Uten dato får NPR dagen da henvisningen ble vurdert,
  ellers mottatt.
*/
select u.id as rad_id, u.dato, least(h.ansiennitetsdato, h.mottaksdato) as mottatt,
  u.dato is null or u.dato < least(h.ansiennitetsdato, h.mottaksdato) as funn
from utsettelse u
join henvisning h on h.id = u.henvisning_id
