/*
title: Barn på 12-15 år som er uenig i oppholdet
severity: lovkontroll
gravity: 2
table: rettslig_grunnlag
source: psykisk helsevernloven §§ 2-1 andre ledd og 2-2 fjerde ledd
message: >-
  Et barn på {alder} år er innlagt etter andres samtykke fra {fra_tid}, og {hva}. Er saken brakt inn
  for kontrollkommisjonen?
action: >-
  Bring saken inn for kontrollkommisjonen med en redegjørelse, og registrer barnets syn og datoen.
*/
select id as rad_id, greatest(fra_dato, case when barnets_syn is null then motstand_tid::date end) as brudd_fra,
  til_dato as brudd_til, alder, fra_tid,
  case when barnets_syn = 'uenig' then 'er registrert som uenig'
    else 'det ble brukt tvang eller klaget ' || vis(motstand_tid) || '. Barnets syn er ikke registrert' end as hva,
  forelagt_kommisjonen_dato is null and coalesce(barnets_syn = 'uenig', motstand_tid is not null) as funn
from barneopphold
