/*
title: Tiltak som krever døgnopphold, uten døgnopphold
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven §§ 4-3 og 4-5 til 4-8 a; HIS 80702 I6.221 og I6.227
message: >-
  Tiltaket ({tiltak}) startet {start_tid}, da pasienten ikke er registrert med døgnopphold. Var
  pasienten innlagt{sykehjem}?
action: >-
  Kontroller oppholdet og grunnlaget. Holding utenfor døgninstitusjon registreres som nødrett (N10).
*/
select id as rad_id, start_tid::date as brudd_fra, lovsted(vedtakstype) as kildehenvisning,
  i_ord('9275', vedtakstype) as tiltak, start_tid,
  case when vedtakstype in ('T31', 'T41') and start_tid::date >= '2026-06-01'
    then ', eller gjaldt det legemiddelbehandling på sykehjem' else '' end as sykehjem,
  not innlagt and not (i_kommunen and vedtakstype in ('T31', 'T41') and start_tid::date >= '2026-06-01') as funn
from vedtak_dognopphold v, lateral (
  select exists (
    select from enhet_periode e
    where e.id = v.enhet_id and e.sektor = 'PLO' and v.start_tid::date between e.fra_dato and e.til_dato) as i_kommunen
) k
where (familie in ('S', 'T') or vedtakstype in ('V41', 'V43', 'V44')) and innlagt is not null
