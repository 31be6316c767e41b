/*
title: Utfallet hører ikke til denne typen hendelse
severity: feil
table: forlopshendelse
source: NPR pak 53.1.3, Utfall
message: >-
  Hendelsen av type {type} har utfall {utfall}, men {krav}.
action: >-
  Rett utfallet eller typen hendelse.
*/
select h.id as rad_id, h.type, h.utfall, not h.utfall <@ coalesce(k.koder, '{}') as funn,
  coalesce('skal bruke kodeverk ' || k.kodeverk, 'skal ikke ha noe') as krav
from forlopshendelse h
left join (select kodeverk, array_agg(kode) as koder from kode where kodeverk like '932_' group by 1) k
  on k.kodeverk = utfallskodeverk(h.type)
where h.utfall is not null
