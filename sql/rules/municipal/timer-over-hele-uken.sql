/*
title: Flere timer enn uken har
severity: advarsel
table: tjeneste
source: IPLOS 3.7 tjTimerUke
message: Tjenesten har {timer_per_uke} timer per uke, og en uke har 168.
action: Kontroller måleenheten. Timer for flere ansatte samtidig føres som personelltimer.
*/
select id as rad_id, timer_per_uke, timer_per_uke > 168 as funn from tjeneste where timer_per_uke is not null
