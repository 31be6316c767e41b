/*
title: Funksjonsnivå
source: HIS 80315 PL4.22; HIS 80342 I1.26
audience: [caseworker]
definition: >-
  Den siste vurderingen av hver funksjonsvariabel til og med periodens siste dag, med dato og hvem som vurderte.
  Merknaden sier fra når det finnes tidligere vurderinger; de vises når du ber om historikk. Periodens start har
  ingen betydning. Med enhet listes de som har noe registrert der.
parameters:
  type: {label: Funksjonsvariabel, type: codes, code: 9111, column: variabel}
  historikk: {label: Vis tidligere vurderinger, choices: [nei, ja], default: nei}
columns:
  pasient_id: {label: Pasient-id, display: data}
  person: {label: Person, display: heading}
  variabel: {label: Nr.}
  funksjon: {label: Funksjonsvariabel}
  verdi: {label: Skår}
  betydning: {label: Betydning}
  dato: {label: Vurdert}
  vurdert_av: {label: Vurdert av}
  vurderinger: {label: Antall vurderinger, display: data}
  merknad: {label: Merknad}
sort: [person, variabelorden, "dato:desc"]
empty: Ingen funksjonsvurderinger er registrert.
*/
select f.id, f.pasient_id, personlinje(p.navn, p.ident, p.id) collate norsk as person, f.variabel,
  lpad(f.variabel, 8, '0') as variabelorden, v.tekst as funksjon, f.verdi, s.tekst as betydning, f.dato,
  y.navn as vurdert_av, f.vurderinger, f.sperret,
  concat_ws('. ',
    case
      when f.nr > 1 then 'Tidligere vurdering'
      when f.vurderinger > 1 then 'Vurdert ' || f.vurderinger || ' ganger'
    end,
    'Gjelder til ' || to_char(f.til_dato, 'DD.MM.YYYY')) as merknad
from (
  select *, row_number() over nyeste as nr, count(*) over (partition by pasient_id, variabel) as vurderinger
  from funksjon
  where dato <= :until and (:patient is null or pasient_id = :patient)
  window nyeste as (partition by pasient_id, variabel order by dato desc, id desc)
) f
join pasient p on p.id = f.pasient_id
left join kode v on v.kodeverk = '9111' and v.kode = f.variabel
left join kode s on s.kodeverk = 'funksjonsverdi' and s.kode = f.verdi
left join tjenesteyter y on y.id = f.vurdert_av_id
where f.nr = 1 or :historikk = 'ja'
