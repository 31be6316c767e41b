/*
extends: _pasientliste
title: Begjæringer om tvungent vern
source: HIS 80702 kap. 4.10.2
definition: >-
  Begjæringer fra offentlig myndighet som er mottatt i perioden, med vedtakene som viser til dem.
  Utkast er med og er merket.
empty: Ingen begjæringer er registrert i perioden.
columns:
  begjaering_id: {label: Begjæring}
  mottatt_dato: {label: Mottatt}
  gjelder: {label: Gjelder, code: 9309}
  myndighet: {label: Fra, code: 9290}
  kontaktinformasjon: {label: Kontakt}
  ansvarlig: {label: Faglig ansvarlig}
  vedtakstyper: {label: Vedtak, code: 9275}
  merknad: {label: Merknad, display: below}
sort: [pasientrekkefolge, mottatt_dato]
*/
select b.*, b.id as begjaering_id, p.*, vis_enhet(b.enhet_id, b.enhet_dato) as enhet,
  vis_yter(b.faglig_ansvarlig_id) as ansvarlig, v.vedtakstyper
from alle_begjaering b
left join (
  select begjaering_id, array_agg(vedtakstype order by vedtatt_tid) as vedtakstyper from vedtak group by 1
) v on v.begjaering_id = b.id
left join lateral vis_pasient(b.pasient_id) p on true
where b.mottatt_dato between :from and :to
