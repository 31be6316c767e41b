/*
title: Loggen viser bruk ut over tidsgrensen, men vedtaket gjør det ikke
severity: lovkontroll
gravity: 1
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 26}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 §§ 27 og 28}
message: >-
  Med loggen varte tvangsmiddelet ({tiltak}) i {varighet}, {nar}, mens vedtaket viser {oppgitt}. Hva
  var grunnlaget for bruk ut over {grense} timer?
action: >-
  Rett tidspunktene, eller før gjennomføringen på riktig vedtak. Timene i protokollen følger
  vedtaket.
*/
select vedtak_id as rad_id, fra_tid::date as dato, fra_tid::date as brudd_fra, til_tid::date as brudd_til,
  i_ord('9275', vedtakstype) as tiltak, vis_timer(timer) as varighet, vis_tidsrom(fra_tid, til_tid) as nar,
  coalesce(vis_timer(oppgitte_timer), 'ingen varighet') as oppgitt, timegrense(vedtakstype) as grense,
  over_grensen as funn
from loggfort_varighet
