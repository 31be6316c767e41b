/*
title: Tjenesten viser til en annen persons søknad
severity: feil
table: tjeneste
source: HIS 80315 PL3.30
message: Søknad {soknad_id} gjelder en annen person enn tjenesten.
action: Knytt tjenesten til riktig søknad eller person.
*/
select t.id as rad_id, t.soknad_id, s.pasient_id <> t.pasient_id as funn
from tjeneste t
join soknad s on s.id = t.soknad_id
