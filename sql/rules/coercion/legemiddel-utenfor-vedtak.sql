/*
title: Legemiddel som vedtaket ikke omfatter
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven §§ 4-4 a og 4-8 andre ledd bokstav c
message: >-
  Loggen viser {legemidler} {nar} etter et vedtak ({tiltak}) som {hvorfor}. Hva var grunnlaget for
  legemiddelet?
action: >-
  Før dosen på riktig vedtak, eller rett navnet på legemiddelet. Ellers må faglig ansvarlig
  redegjøre.
examines: select from gjennomforing where legemiddel is not null
*/
-- Names are compared by their first word, since strength and form are written in many ways.
with forskrevet as (
  select vedtak_id, string_agg(distinct lower(legemiddel), ' ') as navn, bool_or(depot) as depot
  from forskrivning
  group by vedtak_id
)
select g.vedtak_id as rad_id, min(g.start_tid)::date as brudd_fra, max(g.start_tid)::date as brudd_til,
  i_ord('9275', v.vedtakstype) as tiltak, uten_personnummer(string_agg(distinct g.legemiddel, ', ')) as legemidler,
  vis_tidsrom(min(g.start_tid), max(g.start_tid)) as nar,
  case v.vedtakstype when 'B21' then 'nevner andre legemidler' when 'T31' then 'ikke gir rom for depot'
    else 'ikke gjelder legemidler' end as hvorfor,
  'psykisk helsevernloven § ' || case v.vedtakstype when 'T31' then '4-8 andre ledd bokstav c' else '4-4 a' end
    as kildehenvisning
from gjennomforing g
join vedtak v on v.id = g.vedtak_id
left join forskrevet f on f.vedtak_id = v.id
where g.legemiddel is not null and g.start_tid <= :now and case
  when v.vedtakstype = 'B21' then strpos(f.navn, split_part(lower(g.legemiddel), ' ', 1)) = 0
    and strpos(lower(g.legemiddel), split_part(f.navn, ' ', 1)) = 0
  when v.vedtakstype = 'T31' then f.depot or concat(g.legemiddel, ' ', g.administrasjonsform) ~* 'depot'
  else v.vedtakstype ~ '^(S|T|V|B99)'
end
group by g.vedtak_id, v.vedtakstype, maaned_av(g.start_tid)
