-- How much each source has delivered for each unit and month, from which reports tell how far the
-- data reaches. A row belongs to the month in which it began.
--   siste_start   the last day on which one began
--   siste         the last day on which anything happened to one; what is only planned is left out
--   forste_slutt  the first day on which one ended
select tabell collate "C" as tabell, kilde, enhet_id, date_trunc('month', start::timestamp)::date as maned,
  count(*) as antall, min(start) as forste, max(start) as siste_start,
  max(greatest(start, case when slutt <= current_date or start > current_date then slutt end)) as siste,
  min(slutt) filter (where slutt > start) as forste_slutt
from (
  select 'episode', kilde, enhet_id, inn_tid::date, greatest(ut_tid::date, epikrise_dato) from episode
  union all
  select 'henvisning', kilde, enhet_id, mottaksdato, greatest(vurderingsdato, ventetid_sluttdato, sluttdato)
  from henvisning
  union all
  select 'russituasjon', kilde, enhet_id, kartlagt_dato, null from russituasjon
  union all
  select 'forlopshendelse', kilde, enhet_id, tid::date, null from forlopshendelse
  union all
  select 'pakkeforlop', kilde, enhet_id, startdato, null from pakkeforlop
  union all
  select 'rettslig_grunnlag', kilde, enhet_id, fra_tid::date, til_tid::date from alle_rettslig_grunnlag
  union all
  select 'vedtak', kilde, enhet_id, least(iverksatt_tid, vedtatt_tid)::date,
    greatest(iverksatt_tid, vedtatt_tid, opphort_tid)::date
  from alle_vedtak
  union all
  select 'gjennomforing', kilde, enhet_id, start_tid::date, slutt_tid::date from alle_gjennomforing
  union all
  select 'klage', kilde, enhet_id, framsatt_tid::date, avgjort_dato from klage
  union all
  select 'forlengelse', kilde, enhet_id, coalesce(anmodet_dato, avgjort_dato), avgjort_dato from forlengelse
  union all
  select 'begjaering', kilde, enhet_id, mottatt_dato, null from begjaering
  union all
  select 'vernkontroll', kilde, enhet_id, dato, null from vernkontroll
  union all
  select 'rusvedtak', kilde, enhet_id, least(iverksatt_tid, vedtatt_tid)::date,
    greatest(iverksatt_tid, vedtatt_tid, opphort_tid)::date
  from alle_rusvedtak
  union all
  select 'soknad', kilde, enhet_id, mottatt_dato, vedtak_dato from soknad
  union all
  select 'soknadsklage', kilde, enhet_id, mottatt_dato, besvart_dato from soknadsklage
  union all
  select 'tjeneste', kilde, enhet_id, coalesce(start_dato, vedtak_dato), slutt_dato from tjeneste
  union all
  select 'funksjon', kilde, null, dato, null from funksjon
  union all
  select 'hjelpemiddel', kilde, null, least(behov_dato, utlevert_dato), greatest(utlevert_dato, innlevert_dato)
  from hjelpemiddel
) t (tabell, kilde, enhet_id, start, slutt)
where start is not null
group by 1, 2, 3, 4
