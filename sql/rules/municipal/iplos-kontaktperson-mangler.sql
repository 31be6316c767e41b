/*
title: Kontaktpersonen for IPLOS mangler telefon eller e-post
severity: advarsel
table: kontaktperson
source: IPLOS 3.7 iiKontakt
message: >-
  IPLOS krever navn, telefon og e-postadresse for kontaktpersonen, hver på én linje.
action: Fyll ut opplysningene i tabellen kontaktperson.
*/
select k.id as rad_id, coalesce(k.navn || k.telefon || k.epost ~ '[\n\r]', true) as funn
from kontaktperson k
where k.type in ('1', '16', '17') and exists (
  select from enhet_tre t
  where k.enhet_id = t.over_id and t.enhet_id in (select enhet_id from iplos_sak))
