/*
title: Kommunenummeret er utgått
severity: advarsel
table: any
source: HIS 80508 K6.12; HIS 80507 K5.3-4
message: Kommunenummeret {verdi} ({navn}) gjaldt til og med {gyldig_til}, men er i bruk {dag}.
action: Registrer kommunens nye nummer.
examines: select from kode where kodeverk = '3402' and gyldig_til is not null
*/
-- A patient's number is judged on the last day that a record takes it, or today without records.
with utgatt as (
  select kode, tekst, gyldig_til from kode where kodeverk = '3402' and gyldig_til is not null
), bosatt as (
  select p.id, p.dodsdato, u.* from pasient p join utgatt u on u.kode = p.kommunenummer
), bruk as (
  select r.pasient_id, max(r.dag) filter (where egen is null and b.kommunenummer = p.kode) as dag
  from (
    select pasient_id, inn_tid::date as dag, bostedskommune as egen from episode
    union all select pasient_id, mottaksdato, bostedskommune from henvisning
    union all select pasient_id, coalesce(vedtak_dato, mottatt_dato), null from soknad
    union all select pasient_id, least(slutt_dato, :now::date), null from tjeneste
  ) r
  join bosatt p on p.id = r.pasient_id
  left join bosted_periode b on b.pasient_id = r.pasient_id and r.dag between b.fra_dato and b.til_dato
  group by r.pasient_id
)
select 'pasient' as tabell, p.id as rad_id, p.kode as verdi, p.tekst as navn, p.gyldig_til, d.dag
from bosatt p
left join bruk b on b.pasient_id = p.id
cross join lateral (select least(case when b.pasient_id is null then :now::date else b.dag end, p.dodsdato) as dag) d
where (b.pasient_id is null or b.dag is not null) and d.dag > p.gyldig_til
union all
select 'enhet', e.id, u.kode, u.tekst, u.gyldig_til, least(:now::date, e.nedlagt_dato)
from alle_enhet e join utgatt u on u.kode = e.kommunenummer
where least(:now::date, e.nedlagt_dato) > u.gyldig_til
