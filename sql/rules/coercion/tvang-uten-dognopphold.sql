/*
title: Tiltak som krever døgnopphold, uten døgnopphold
severity: lovkontroll
table: vedtak
source: psykisk helsevernloven §§ 4-3 og 4-5 til 4-8 a; HIS 80702 I6.221 og I6.227
message: >-
  Tiltaket ({vedtakstype}) startet {start_tid}, da pasienten ikke er registrert med døgnopphold. Var
  pasienten innlagt{sykehjem}?
action: >-
  Kontroller oppholdet og grunnlaget. Holding utenfor døgninstitusjon registreres som nødrett (N10).
*/
select id as rad_id, vedtakstype, start_tid,
  case when vedtakstype in ('T31', 'T41') and start_tid::date >= '2026-06-01'
    then ', eller gjaldt det legemiddelbehandling på sykehjem' else '' end as sykehjem,
  not innlagt as funn
from vedtak_dognopphold
where (familie in ('S', 'T') or vedtakstype in ('V41', 'V43', 'V44')) and innlagt is not null
