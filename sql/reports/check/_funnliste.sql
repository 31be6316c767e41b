/*
title: Funn
definition: >-
  Ett funn per rad, ordnet etter enhet, med det alvorligste først. Et funn er nytt første gang en
  kontroll ser det. Godtatte funn vises bare når du ber om det.
rules: all
empty: Reglene som ble kjørt, ga ingen funn.
warning: >-
  select 'Ingen liste er lest inn for ' || string_agg(navn, ', ' order by navn)
    || '. Bare kodenes form er kontrollert, ikke at de finnes.'
  from kodeverk_uten_liste having count(*) > 0
  union all
  select tekst from meldingsmangel
  union all
  select 'Regelen ' || regel || ': ' || merknad from regelstatus
  where merknad is not null and status <> 'kunne ikke kjøres'
parameters:
  alvor: {label: Alvor, choices: [feil, advarsel, lovkontroll], column: alvor}
  rule: {label: Regel, column: regel}
  godtatte: {label: Vis også godtatte funn, choices: [nei, ja], default: nei}
  eksempler: {label: Eksempler fra en regel med over 20 funn, type: integer}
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
  status: {label: Status}
  forst_sett: {label: Først sett}
  ansvarlig: {label: Ansvarlig, display: below}
  kommentar: {label: Kommentar, display: below}
  begrunnelse: {label: Godtatt fordi, display: below}
  godtatt_til: {label: Godtatt til og med, display: below}
sort: [enhetsrekkefolge, enhet_id, alvorsrekkefolge, regel, rad_id, melding]
*/
select f.regel, f.alvor, f.tabell, vis_id(f.rad_id) as rad_id, f.pasient_id, f.enhet_id, f.enhet_dato,
  vis_id(f.melding) || case when f.nummer = :eksempler and f.antall > 20 and f.alvor <> 'lovkontroll'
    then format(' Regelen har %s funn i alt, og bare %s er vist her.', f.antall, f.nummer) else '' end as melding,
  vis_id(f.tiltak) as tiltak, f.kilde, f.sperret,
  replace(f.funnstatus, 'apen', 'åpen') as status, f.forst_sett, f.funnansvarlig as ansvarlig,
  f.funnkommentar as kommentar, f.godtatt_fordi as begrunnelse, f.godtatt_til, f.nokkel,
  coalesce(e.navn, 'Uten kjent enhet') as enhet, e.rekkefolge as enhetsrekkefolge,
  array_position(array['feil', 'lovkontroll', 'advarsel'], f.alvor) as alvorsrekkefolge,
  v.vedtakstype, v.faglig_ansvarlig_id
from (
  select *, count(*) over (partition by regel) as antall,
    row_number() over (partition by regel order by enhet_id, rad_id, melding) as nummer
  from funn
  where funnstatus <> 'godtatt' or :godtatte = 'ja'
) f
left join enhet e on e.id = f.enhet_id
left join alle_vedtak v on f.tabell = 'vedtak' and v.id = f.rad_id
where f.antall <= 20 or f.alvor = 'lovkontroll' or coalesce(f.nummer <= :eksempler, true)
