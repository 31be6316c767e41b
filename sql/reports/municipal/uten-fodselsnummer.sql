/*
extends: _personliste
title: Personer uten fødselsnummer
source: HIS 80315 PL8.9, PL8.42-44
audience: [caseworker, registry]
definition: >-
  Én rad for hver person som ikke har noe nummer, eller som har D-nummer, hjelpenummer eller et annet nummer
  som gjeldende identitet. Perioden har ingen betydning. Med enhet listes de som har noe registrert der.
columns:
  nummertype: {label: Har i stedet}
*/
select k.*, k.kort_sperret as sperret,
  case
    when p.personnummer is null then 'Ikke noe nummer'
    when p.er_h_nummer then 'H-nummer'
    else coalesce(kodetekst('9032', coalesce(nullif(p.nummertype, '1'), nummertype(p.personnummer))),
      'Ukjent type nummer')
  end as nummertype
from pasient p
join personkort k on k.pasient_id = p.id
where p.nummertype is distinct from '1' or nummertype(p.personnummer) is distinct from '1'
