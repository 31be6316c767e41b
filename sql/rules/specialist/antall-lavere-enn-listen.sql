/*
title: Et oppgitt antall er lavere enn det som er listet
severity: advarsel
table: russituasjon
source: HIS 1031 element 2008, 2059
message: >-
  antall_rusmidler er {antall_rusmidler} med {rusmidler} listet, og antall_barn er {antall_barn}
  med {barn} egne barn listet.
action: Rett antallet eller listen.
*/
select r.id as rad_id, r.antall_rusmidler, r.antall_barn,
  coalesce(m.antall, 0) as rusmidler, coalesce(b.antall, 0) as barn,
  r.antall_rusmidler < coalesce(m.antall, 0) or r.antall_barn < coalesce(b.antall, 0) as funn
from russituasjon r
left join (select russituasjon_id, count(*) as antall from rusmiddel group by 1) m
  on m.russituasjon_id = r.id
left join (select russituasjon_id, count(*) as antall from barn_i_boenhet where bosituasjon = '1' group by 1) b
  on b.russituasjon_id = r.id
where coalesce(r.antall_rusmidler, r.antall_barn) is not null
