/*
title: Regler
definition: >-
  Hver regel, med antall registreringer og pasienter den har funn på. En regel som ikke hadde data,
  er slått av eller ikke kunne kjøres, har ikke kontrollert noe.
rules: all
personal: false
columns:
  regel: {label: Regel}
  tittel: {label: Kontroll}
  alvor: {label: Alvor}
  status: {label: Resultat}
  registreringer: {label: Registreringer}
  pasienter: {label: Pasienter}
  kilde: {label: Kilde, display: data}
  merknad: {label: Merknad, display: below}
sort: [statusrekkefolge, alvorsrekkefolge, regel]
*/
select r.*,
  case when r.status in ('funn', 'ingen funn') then coalesce(f.registreringer, 0) end
    as registreringer,
  case when r.status in ('funn', 'ingen funn') then coalesce(f.pasienter, 0) end as pasienter,
  array_position(array['kunne ikke kjøres', 'slått av', 'funn', 'ingen funn', 'ingen data'], r.status)
    as statusrekkefolge,
  array_position(array['feil', 'lovkontroll', 'advarsel'], r.alvor) as alvorsrekkefolge
from regelstatus r
left join (
  select regel, count(distinct tabell || ' ' || coalesce(rad_id, melding collate "C")) as registreringer,
    count(distinct pasient_id) as pasienter
  from funn
  group by regel
) f using (regel)
