/*
title: Vedtak om særlig høyt sikkerhetsnivå for mer enn seks måneder
severity: lovkontroll
gravity: 2
table: vedtak
source: psykisk helsevernloven § 4A-8
message: >-
  Vedtaket om overføring til {enhet} gjelder fra {fra} til {gyldig_til}. Til en enhet med særlig
  høyt sikkerhetsnivå kan det gjelde i inntil seks måneder. Er sluttdatoen riktig?
action: Rett sluttdatoen. Lengre opphold krever nytt vedtak.
*/
-- No other transfer to a security ward is made for a set time, so the ward need not be marked.
select v.id as rad_id, coalesce(v.vedtatt_tid::date, fra) as brudd_fra, fra as brudd_til,
  vis_enhet(v.til_enhet_id) as enhet,
  fra, v.gyldig_til_tid::date as gyldig_til, v.gyldig_til_tid::date > fra + interval '6 months' as funn
from vedtak v, lateral (select greatest(v.iverksatt_tid, v.vedtatt_tid)::date as fra) f
where v.vedtakstype like 'E%' and v.gyldig_til_tid is not null
  and exists (select from sikkerhetsenhet s where s.enhet_id = v.til_enhet_id and fra between s.fra_dato and s.til_dato)
