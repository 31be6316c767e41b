/*
title: Diagnosekoden er for lang for IPLOS
severity: feil
table: diagnose
source: IPLOS 3.7 diDiagKode
message: Diagnosekoden har {tegn} tegn, men IPLOS tar imot høyst 10.
action: Registrer bare koden, uten tekst.
*/
select id as rad_id, length(kode) as tegn, length(kode) > 10 as funn from diagnose
