-- Each patient's share of `datamengde`, whose columns these are.
-- By patient: pasient_id
-- With: index (gruppe)
select tabell collate "C" as tabell, pasient_id, kilde, enhet_id, maned,
  hashtext(concat(tabell, enhet_id, maned - date '2000-01-01')) as gruppe,
  count(*) as antall, min(start) as forste, max(start) as siste_start,
  max(greatest(start, case when slutt <= :today or start > :today then slutt end)) as siste,
  min(slutt) filter (where slutt > start) as forste_slutt,
  min(case when start > :today then start when slutt > :today then slutt end) as utloper
from (
  select 'episode', pasient_id, kilde, enhet_id, inn_tid::date, greatest(ut_tid::date, epikrise_dato) from episode
  union all
  select 'henvisning', pasient_id, kilde, enhet_id, mottaksdato, greatest(vurderingsdato, ventetid_sluttdato, sluttdato)
  from henvisning
  union all
  select 'russituasjon', pasient_id, kilde, enhet_id, kartlagt_dato, null from russituasjon
  union all
  select 'forlopshendelse', pasient_id, kilde, enhet_id, tid::date, null from forlopshendelse
  union all
  select 'pakkeforlop', pasient_id, kilde, enhet_id, startdato, null from pakkeforlop
  union all
  select 'rettslig_grunnlag', pasient_id, kilde, enhet_id, fra_tid::date, til_tid::date from alle_rettslig_grunnlag
  union all
  select 'vedtak', pasient_id, kilde, enhet_id, least(iverksatt_tid, vedtatt_tid)::date,
    greatest(iverksatt_tid, vedtatt_tid, opphort_tid)::date
  from alle_vedtak
  union all
  select 'gjennomforing', pasient_id, kilde, enhet_id, start_tid::date, slutt_tid::date from alle_gjennomforing
  union all
  select 'klage', pasient_id, kilde, enhet_id, framsatt_tid::date, avgjort_dato from klage
  union all
  select 'forlengelse', pasient_id, kilde, enhet_id, coalesce(anmodet_dato, avgjort_dato), avgjort_dato from forlengelse
  union all
  select 'begjaering', pasient_id, kilde, enhet_id, mottatt_dato, null from begjaering
  union all
  select 'vernkontroll', pasient_id, kilde, enhet_id, dato, null from vernkontroll
  union all
  select 'rusvedtak', pasient_id, kilde, enhet_id, least(iverksatt_tid, vedtatt_tid)::date,
    greatest(iverksatt_tid, vedtatt_tid, opphort_tid)::date
  from alle_rusvedtak
  union all
  select 'soknad', pasient_id, kilde, enhet_id, mottatt_dato, vedtak_dato from soknad
  union all
  select 'soknadsklage', pasient_id, kilde, enhet_id, mottatt_dato, besvart_dato from soknadsklage
  union all
  select 'tjeneste', pasient_id, kilde, enhet_id, coalesce(start_dato, vedtak_dato), slutt_dato from tjeneste
  union all
  select 'funksjon', pasient_id, kilde, null, dato, null from funksjon
  union all
  select 'hjelpemiddel', pasient_id, kilde, null, least(behov_dato, utlevert_dato), greatest(utlevert_dato, innlevert_dato)
  from hjelpemiddel
) t (tabell, pasient_id, kilde, enhet_id, start, slutt)
cross join lateral (select date_trunc('month', start::timestamp)::date) m (maned)
where start is not null
group by t.tabell, 2, 3, 4, 5
