/*
title: Vedtak om tvangsmiddel gjort for lengre tid enn tillatt
severity: lovkontroll
gravity: 2
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 26}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 §§ 27 og 28}
message: >-
  Vedtaket ({tiltak}) er gjort for {varighet}, fra {start} til {gyldig_til_tid}. Det kan gjelde i
  inntil {grense} timer. Er sluttiden riktig?
action: Rett sluttiden. Bruk ut over grensen krever nytt vedtak.
settings:
  minutter: {key: coercion.grace-minutes, default: 60}
*/
-- The time may be counted from when it was written down, if that was soon after the start.
select id as rad_id, start::date as dato, start::date as brudd_fra, i_ord('9275', vedtakstype) as tiltak, start,
  gyldig_til_tid, vis_timer(timer_mellom(start, gyldig_til_tid)) as varighet, timegrense(vedtakstype) as grense,
  case when start::date >= '2026-06-01' then 'psykisk helsevernforskriften 2026 § '
    || case vedtakstype when 'T21' then '27 fjerde ledd' else '28 andre ledd' end end as kildehenvisning,
  timer_mellom(least(greatest(start, vedtatt_tid), start + :minutter * interval '1 minute'), gyldig_til_tid)
    > timegrense(vedtakstype) as funn
from vedtak, coalesce(iverksatt_tid, vedtatt_tid) start
where gyldig_til_tid is not null
  and (vedtakstype = 'T21' or vedtakstype in ('T11', 'T12') and start::date >= '2026-06-01')
