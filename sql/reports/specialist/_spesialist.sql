/*
audience: [leader, registry]
parameters:
  sektor:
    label: Sektor
    type: codes
    choices: [PHV, BUP, TSB]
    help: only units in these sectors
where: ":sektor is null or enhet_id in (select id from enhet where sektor = any(:sektor))"
group:
  enhet_id: {label: Enhet}
*/
