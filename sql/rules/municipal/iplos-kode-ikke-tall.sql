/*
title: Koden kan ikke skrives som et tall i IPLOS
severity: feil
table: any
source: IPLOS 3.7 tjTjenType, fnFunkType; IPLOS 3.5 tjTjenUnderType
message: >-
  {kolonne} er {verdi}, men IPLOS tar bare imot hele tall fra 0 til {hoyest}.
action: Bruk den nasjonale koden, eller koble den lokale koden til en nasjonal.
*/
-- A code that is in no list is left to ukjent-kode.
select tabell, rad_id, kolonne, verdi, hoyest,
  case when verdi ~ '^[0-9]{1,5}$' then verdi::integer > hoyest or length(verdi) > length(hoyest::text)
  else true end as funn
from (
  select 'tjeneste', id, 'tjenestetype', tjenestetype
  from tjeneste where tjenestetype in (select kode from kode where kodeverk = '9151')
  union all
  select 'soknad', id, 'tjenestetype', tjenestetype
  from soknad where utfall = 'avslatt' and tjenestetype in (select kode from kode where kodeverk = '9151')
  union all
  select 'funksjon', id, 'variabel', variabel
  from funksjon where variabel in (select kode from kode where kodeverk = '9111')
  union all
  select 'tjeneste', id, 'undertype', undertype::text from tjeneste where undertype is not null
) k (tabell, rad_id, kolonne, verdi),
  lateral (select case kolonne when 'tjenestetype' then 99 else 32767 end) grense (hoyest)
