/*
title: Omsorgspersonens fødeland er oppgitt for en norskfødt
severity: advarsel
table: omsorgsperson
source: HIS 1031 kap. 5.1.5.1
message: Pasienten er født i Norge, og da skal omsorgspersonens fødeland ikke registreres.
action: Fjern opplysningen, eller rett pasientens fødeland.
*/
select o.id as rad_id, r.fodeland = '1' as funn
from omsorgsperson o
join russituasjon r on r.id = o.russituasjon_id
