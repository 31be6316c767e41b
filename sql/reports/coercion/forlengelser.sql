/*
extends: _pasientliste
title: Anmodninger om forlengelse
source: HIS 80702 kap. 4.10.1
definition: >-
  Anmodninger om å forlenge et tvungent vern som er sendt eller avgjort i perioden, eller sendt
  tidligere og ennå ikke avgjort. Utkast er med og er merket.
empty: Ingen anmodninger om forlengelse er registrert i perioden.
columns:
  forlengelse_id: {label: Anmodning}
  anmodet_dato: {label: Sendt}
  anmodet_til_dato: {label: Bedt om til}
  ansvarlig: {label: Faglig ansvarlig}
  avgjort_dato: {label: Avgjort}
  utfall: {label: Utfall, code: 9289}
  forlenget_til_dato: {label: Forlenget til}
  merknad: {label: Merknad, display: below}
sort: [pasientrekkefolge, anmodet_dato]
*/
select f.*, f.id as forlengelse_id, p.*, vis_enhet(f.enhet_id, f.enhet_dato) as enhet,
  vis_yter(f.faglig_ansvarlig_id) as ansvarlig
from alle_forlengelse f
left join lateral vis_pasient(f.pasient_id) p on true
where f.anmodet_dato <= :to and (f.anmodet_dato >= :from or f.avgjort_dato >= :from or f.utfall is null)
