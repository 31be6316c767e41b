/*
audience: [leader, registry]
parameters:
  sektor:
    label: Sektor
    type: codes
    choices: [PHV, BUP, TSB]
    help: only units in these sectors
where: ":sektor is null or enhet_id in (select id from enhet where sektor = any(:sektor))"
warning: >-
  select 'Noen episoder eller henvisninger hører til enheter uten sektor, og er ikke med.'
  from spesialistenhet
  where :sektor is not null and (:units is null or enhet_id = any(:units))
    and enhet_id not in (select id from enhet where sektor is not null)
  limit 1
group:
  enhet_id: {label: Enhet}
*/
