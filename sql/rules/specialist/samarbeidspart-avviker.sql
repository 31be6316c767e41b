/*
title: Samarbeidsparten står på et opphold, eller mangler institusjon
severity: advarsel
table: samarbeidspart
source: HIS 1031 kap. 5.4.5.2, element 2086
message: >-
  Samarbeidspart {tjeneste} står på en episode av typen {type}, med institusjon
  {institusjon_orgnr}.
action: >-
  Registrer samarbeid på kontakter; på et opphold sendes det ikke til NPR. Oppgi institusjonen når
  den er i spesialisthelsetjenesten.
*/
select s.id as rad_id, s.tjeneste, e.type, s.institusjon_orgnr,
  e.type <> 'kontakt' or (samarbeidstjeneste(s.tjeneste) in ('110', '111', '112', '113', '119')
    and s.institusjon_orgnr is null) as funn
from samarbeidspart s
join episode e on e.id = s.episode_id
