/*
title: Nummeret er et annet enn det registeret har fått
severity: advarsel
table: any
source: NPR ord 53.1.3, pasientNr og enhetID
message: >-
  {kolonne} er ikke det nummeret som sist ble sendt. {folge}
action: >-
  Kontroller nummeret i uttrekket. Kjenner registeret begge numrene, må det få beskjed.
*/
select tabell, rad_id, kolonne, oppgitt <> sendt as funn,
  case when produksjon then 'Det gikk til produksjon, og brukes derfor fortsatt.'
    else 'Det gikk bare til validering, så neste leveranse bruker det nye.' end as folge
from nummeroversikt
where oppgitt is not null and sendt is not null
