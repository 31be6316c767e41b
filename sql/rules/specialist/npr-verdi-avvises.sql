/*
title: Registeret ville avvist verdien
severity: feil
table: any
source: NPR ord 53.1.3, mottakskontrollene
message: >-
  {kolonne} {hva}. Registeret ville slettet raden eller avvist filen.
action: >-
  Rett verdien i journalen eller uttrekket.
examines: select from noe_lagret
*/
select 'episode' as tabell, id as rad_id, 'id' as kolonne, 'har over 100 tegn' as hva
from episode where length(id) > 100
union all
select tabell, id, 'kode', 'har over 20 tegn'
from (select 'tilstand' as tabell, id, kode from tilstand
      union all select 'henvisningstilstand', id, kode from henvisningstilstand
      union all select 'prosedyre', id, kode from prosedyre) k
where length(kode) > 20
union all
select 'pakkeforlop', id, 'guid', 'er ikke en GUID'
from pakkeforlop where regexp_replace(guid, '^\{(.*)\}$', '\1') !~* '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$'
union all
select 'enhet', id, 'npr_enhetsnummer', 'har over 100 tegn' from alle_enhet where length(npr_enhetsnummer) > 100
union all
select 'pasient', id, 'npr_pasientnummer', 'har over 100 tegn' from identitet where length(npr_pasientnummer) > 100
union all
select 'pasient', id, 'iplos_personnummer', 'er ikke et tall med høyst ti sifre'
from identitet where iplos_personnummer !~ '^0*[0-9]{1,10}$'
