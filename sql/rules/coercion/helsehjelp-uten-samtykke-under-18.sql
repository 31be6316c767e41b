/*
title: Helsehjelp etter pasient- og brukerrettighetsloven § 4-6 til en under 18 år
severity: lovkontroll
gravity: 2
table: any
source: pasient- og brukerrettighetsloven § 4-6; psykisk helsevernloven § 2-1
message: >-
  Pasienten var {alder} år da helsehjelpen ble besluttet {brudd_fra}. Bestemmelsen gjelder pasienter
  over 18 år. Hva var grunnlaget?
action: Kontroller fødselsdatoen og det rettslige grunnlaget.
*/
select case when h.vedtak_id is null then 'rettslig_grunnlag' else 'vedtak' end as tabell,
  coalesce(h.vedtak_id, h.grunnlag_id) as rad_id, h.fra_dato as brudd_fra,
  vis_alder(p.fodselsdato, extract(year from p.fodt_senest)::integer, h.fra_dato) as alder,
  not har_fylt(18, p.fodt_tidligst, p.fodt_senest, h.fra_dato) as funn
from helsehjelp_uten_samtykke h
join person p on p.id = h.pasient_id and p.fodt_senest is not null
