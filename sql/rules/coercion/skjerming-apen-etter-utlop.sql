/*
title: Skjerming som står uten opphør etter at vedtaket gikk ut
severity: lovkontroll
gravity: 2
table: vedtak
source: psykisk helsevernloven § 4-3
message: >-
  Vedtaket om skjerming gjaldt til og med {utlop}. Skjermingen står uten opphør, og det er ikke
  gjort nytt vedtak. Fortsatte den?
action: Spør posten straks. Registrer opphøret, eller gjør nytt vedtak.
examines: select from vedtak where vedtakstype like 'S%'
*/
with neste as (
  select id, lead(start_tid) over (partition by pasient_id order by start_tid, id) as start_tid
  from vedtak, coalesce(iverksatt_tid, vedtatt_tid) start_tid
  where vedtakstype like 'S%'
)
select b.vedtak_id as rad_id, b.gyldig_til_tid::date as utlop, b.gyldig_til_tid::date + 1 as brudd_fra,
  least(n.start_tid, :now)::date as brudd_til
from tiltaksbruk b
join neste n on n.id = b.vedtak_id
where b.familie = 'S' and b.apen and least(n.start_tid, :now) > b.gyldig_til_tid
  and not exists (
    select from hjemmel_mellom(b.pasient_id, b.gyldig_til_tid, b.gyldig_til_tid) where utskrevet or not innlagt)
