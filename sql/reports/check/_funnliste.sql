/*
title: Funn
definition: Ett funn per rad, ordnet etter enhet, med det alvorligste først.
rules: all
empty: Reglene som ble kjørt, ga ingen funn.
parameters:
  alvor: {label: Alvor, choices: [feil, advarsel, lovkontroll], column: alvor}
  type: {label: Vedtakstype, code: 9275, column: vedtakstype}
  decided-by: {label: Vedtak fattet av, column: faglig_ansvarlig_id}
columns:
  enhet: {label: Enhet, display: heading}
  alvor: {label: Alvor}
  regel: {label: Regel}
  tabell: {label: Tabell}
  rad_id: {label: Rad}
  pasient_id: {label: Pasient}
  enhet_id: {label: Enhet (id), display: data}
  melding: {label: Funn}
  tiltak: {label: Tiltak, display: below}
  kilde: {label: Kilde, display: below}
sort: [enhetsrekkefolge, enhet_id, alvorsrekkefolge, regel, rad_id, melding]
*/
select f.regel, f.alvor, f.tabell, vis_id(f.rad_id) as rad_id, f.pasient_id, f.enhet_id,
  vis_id(f.melding) as melding, vis_id(f.tiltak) as tiltak, f.kilde, f.sperret,
  coalesce(e.navn, 'Uten kjent enhet') as enhet, e.rekkefolge as enhetsrekkefolge,
  array_position(array['feil', 'lovkontroll', 'advarsel'], f.alvor) as alvorsrekkefolge,
  v.vedtakstype, v.faglig_ansvarlig_id
from funn f
left join enhet e on e.id = f.enhet_id
left join alle_vedtak v on f.tabell = 'vedtak' and v.id = f.rad_id
