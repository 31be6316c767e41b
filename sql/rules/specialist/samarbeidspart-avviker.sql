/*
title: Samarbeidsparten står på et opphold, eller mangler institusjon
severity: advarsel
table: samarbeidspart
source: HIS 1031 kap. 5.4.5.2, element 2086
message: >-
  Samarbeidspart {tjeneste} står på en episode av typen {type}, med institusjon
  {institusjon_orgnr}.
action: >-
  Registrer samarbeid på kontakter, og oppgi institusjonen når den er i spesialisthelsetjenesten.
*/
select s.id as rad_id, s.tjeneste, e.type, s.institusjon_orgnr,
  e.type <> 'kontakt' or (s.tjeneste in ('4', '41', '42', '44') and s.institusjon_orgnr is null) as funn
from samarbeidspart s
join episode e on e.id = s.episode_id
