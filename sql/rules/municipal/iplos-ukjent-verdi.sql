/*
title: IPLOS kjenner ikke verdien
severity: advarsel
table: any
source: IPLOS 3.7 PERSONOPPL, FUNKSJON, TJENESTE
message: >-
  {kolonne} er {verdi}, som ikke er blant verdiene som IPLOS 3.7 tar imot.
action: Kontroller at verdien er gyldig i den utgaven av IPLOS som dere leverer.
examines: select from iplos_sak
*/
-- A site can add to a code list. A code that is in no list at all is left to ukjent-kode.
select tabell, id as rad_id, kolonne, verdi
from (
  select 'personopplysning' as tabell, o.id, s.*
  from personopplysning o, lateral (values
    ('husstand', husstand, '{9335,iplos-husstand}'::text[], '{1,2,3}'::text[]),
    ('omsorg_barn', omsorg_barn, '{9159}', '{1,2}'),
    ('privat_hjelp', privat_hjelp, '{9168}', '{1,2,3,4,5,6}'),
    ('bolig_tilrettelagt', bolig_tilrettelagt, '{9159}', '{1,2}'),
    ('individuell_plan', individuell_plan, '{9336,iplos-plan}', '{1,2,3,4,9}'),
    ('koordinator', koordinator, '{9188,iplos-svar}', '{1,2,3,4,9,11,12,13,14}'),
    ('arbeid_bistand_behov', arbeid_bistand_behov, '{9337,iplos-svar}', '{1,2,9}'),
    ('arbeid_bistand_mottar', arbeid_bistand_mottar, '{9338,iplos-mottar}', '{1,2,3,9}'),
    ('arbeid_transport_behov', arbeid_transport_behov, '{9339,iplos-svar}', '{1,2,9}'),
    ('arbeid_transport_mottar', arbeid_transport_mottar, '{9340,iplos-mottar}', '{1,2,3,9}'),
    ('fritid_bistand_behov', fritid_bistand_behov, '{9337,iplos-svar}', '{1,2,9}'),
    ('fritid_bistand_mottar', fritid_bistand_mottar, '{9338,iplos-mottar}', '{1,2,3,9}'),
    ('fritid_transport_behov', fritid_transport_behov, '{9339,iplos-svar}', '{1,2,9}'),
    ('fritid_transport_mottar', fritid_transport_mottar, '{9340,iplos-mottar}', '{1,2,3,9}'),
    ('legemiddelgjennomgang', legemiddelgjennomgang, '{iplos-svar}', '{1,2,9}'),
    ('ernaering_kartlagt', ernaering_kartlagt, '{iplos-svar}', '{1,2,9}'),
    ('ernaering_risiko', ernaering_risiko, '{iplos-svar}', '{1,2,9}'),
    ('ernaering_plan', ernaering_plan, '{iplos-svar}', '{1,2,9}'),
    ('venteliste', venteliste, '{9159}', '{1,2}'),
    ('heldogns', heldogns, '{9159}', '{1,2}'),
    ('habilitering', habilitering, '{9159}', '{1,2}')) s (kolonne, verdi, lister, gyldige)
  union all
  select 'tjeneste', id, 'rullerende', rullerende, '{9159}', '{1,2}' from tjeneste
  union all
  select 'funksjon', id, 'verdi', verdi, '{funksjonsverdi}', '{1,2,3,4,5,9}' from funksjon
  union all
  select 'funksjon', id, 'variabel', variabel, '{9111}', '{}' from funksjon where length(variabel) > 2
) v
where verdi <> all (gyldige) and verdi is not null
  and exists (select from kode k where k.kodeverk = any(v.lister) and k.kode = v.verdi)
union all
select tabell, id, 'iplos_vedtak_id eller iplos_vedtak_nr', nummer::text
from (
  select 'tjeneste', id, least(iplos_vedtak_id, iplos_vedtak_nr) from tjeneste
  union all
  select 'soknad', id, least(iplos_vedtak_id, iplos_vedtak_nr) from soknad
) n (tabell, id, nummer)
where nummer < 0
