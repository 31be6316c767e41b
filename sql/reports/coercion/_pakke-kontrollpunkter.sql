/*
extends: kontrollpunkter
definition: >-
  Det som kan tyde på at loven ikke er fulgt, og som skjedde, pågikk eller forfalt i perioden, eller er
  blitt kjent siden sist. Hvert punkt er et spørsmål, ikke en konklusjon. De alvorligste står først, og de
  som er tatt opp før, til slutt.
where: vist
parameters:
  behandlet: omit
columns:
  enhet: {label: Enhet, display: data}
  rad_id: {label: Gjelder (id), display: data}
  sak: omit
  versjon: omit
  gjelder: {label: Gjelder}
  gruppe: {label: Gruppe, display: heading}
  ny: {label: Ny, display: data}
  tatt_opp: {label: Tatt opp første gang, display: data}
  i_perioden: {label: I perioden, display: data}
sort: [gruppe_nr, pasientvekt, pasientrekkefolge, vekt, brudd_fra, regel, rad_id]
*/
select pasient, personnummer, pasient_id, pasientrekkefolge, enhet_id, enhet, sperret, regel, tittel, tabell, rad_id,
  vedtak_id, melding, kilde, tiltak, vekt, brudd_fra, brudd_til, behandlet_dato, ny, tatt_opp, i_perioden, vist,
  concat_ws(', ', nullif(gjelder, ''), enhet) || ' (' || rad_id || ')' as gjelder,
  case when not ny then 'TATT OPP FØR' end as gruppe, (not ny)::integer as gruppe_nr,
  min(vekt) filter (where vist) over (partition by pasient_id, ny) as pasientvekt,
  nullif(concat_ws(' ',
    'Tatt opp ' || to_char(tatt_opp, 'DD.MM.YYYY') || case when endret then '; registreringen er endret siden.' else '.' end,
    case when ny and not i_perioden then 'Utenfor perioden, men ikke vist før.' end,
    oppfolging), '') as oppfolging
from pakke_punkter
