/*
title: Raden ligger under en rad som er trukket tilbake
severity: advarsel
table: any
scope: none
source: Uttrekksformatet
message: Raden telles ikke, fordi «{over_id}» i tabellen {over_tabell} manglet i en fullstendig leveranse og er trukket tilbake.
action: Ta med raden over i neste uttrekk, eller les inn også denne tabellen med --replace.
examines: select from noe_lagret
*/
select tabell, rad_id, over_tabell, uten_personnummer(over_id) as over_id from under_trukket_rad
