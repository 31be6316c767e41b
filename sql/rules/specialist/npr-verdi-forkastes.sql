/*
title: NPR ville ikke godtatt verdien
severity: advarsel
table: any
source: NPR ord 53.1.3, mottakskontrollene
message: >-
  {kolonne} {hva}. NPR tar imot raden, men ikke denne verdien.
action: >-
  Rett verdien i journalen eller uttrekket.
examines: select from noe_lagret
*/
with kodet as not materialized (
  select 'tilstand' as tabell, id, rekkefolge, 9999 as hoyeste, kode_nr, kodeversjon, null::integer as tilstand_nr from tilstand
  union all select 'henvisningstilstand', id, rekkefolge, 9999, kode_nr, kodeversjon, null from henvisningstilstand
  union all select 'prosedyre', id, rekkefolge, 99999, kode_nr, kodeversjon, tilstand_nr from prosedyre
), bydeler as not materialized (
  select 'pasient' as tabell, id, bydel from identitet
  union all select 'bostedshistorikk', id, bydel from bostedshistorikk
  union all select 'henvisning', id, bydel from henvisning
  union all select 'episode', id, bydel from episode
)
select tabell, id as rad_id, kolonne, 'er for stor eller lang' as hva
from kodet, lateral (values
  ('rekkefolge', rekkefolge not between -9999 and hoyeste), ('kode_nr', kode_nr > 9999),
  ('tilstand_nr', tilstand_nr not between -9999 and 9999), ('kodeversjon', length(kodeversjon) > 20)) v (kolonne, brudd)
where brudd
  and (rekkefolge not between -9999 and hoyeste or num_nonnulls(kode_nr, tilstand_nr, kodeversjon) > 0)
union all
select tabell, id, 'bydel', 'har verken to eller seks sifre'
from bydeler where bydel is not null and bydelsnummer(bydel) is null
union all
select 'henvisning', id, 'id', 'har over 100 tegn' from henvisning where length(id) > 100
union all
select 'episode', id, 'serie', 'har over 100 tegn' from episode where length(serie) > 100
union all
select 'episode', id, 'alder_i_dager', 'er ikke mellom 0 og 366' from episode where alder_i_dager not between 0 and 366
union all
select 'samarbeidspart', id, 'tjeneste', 'har en kode fra kodeverk 8404 uten motstykke i 8742'
from samarbeidspart where samarbeidstjeneste(tjeneste) in (select kode from kode where kodeverk = '8404')
union all
select 'pasient', id, case when fodselsdato is null then 'fodselsaar' else 'fodselsdato' end, 'er ikke fra årene 1900–2099'
from pasient where coalesce(extract(year from fodselsdato), fodselsaar) not between 1900 and 2099
union all
select 'enhet', id, 'resh_id', 'har over ni sifre' from alle_enhet where resh_id !~ '^[0-9]{1,9}$'
union all
select 'enhetshistorikk', id, 'resh_id', 'har over ni sifre' from enhetshistorikk where resh_id !~ '^[0-9]{1,9}$'
union all
select 'enhet', id, 'avdelingskode', 'har over fem sifre' from alle_enhet where avdelingskode !~ '^[0-9]{1,5}$'
union all
select 'kontaktperson', id, 'telefon', 'er ikke åtte sifre, med eller uten +47'
from kontaktperson where type not in ('16', '17') and telefon !~ '^(\+47|0047)?( *[0-9]){8}$'
union all
select 'kontaktperson', id, 'epost', 'er ikke én e-postadresse med bare engelske bokstaver'
from kontaktperson
where type not in ('16', '17')
  and epost collate "C" !~* '^[-a-z0-9!#$%&''*+/=?^_`{|}~]+(\.[-a-z0-9!#$%&''*+/=?^_`{|}~]+)*@([a-z0-9]([-a-z0-9]*[a-z0-9])?\.)+[a-z0-9]([-a-z0-9]*[a-z0-9])?$'
