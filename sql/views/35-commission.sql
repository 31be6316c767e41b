-- The digest by which a mark of the commission's finds what it is on, so that `kommisjonsmerke` names no record.
create function saksnokkel(tabell text, rad_id text, emne text) returns text
language sql immutable parallel safe
return md5(tabell || chr(31) || rad_id || chr(31) || coalesce(emne, ''));

-- The commission's marks, without their notes.
create view kommisjonsmerke as
select sak, avtrykk, dato, tid from ops.kommisjonsmerke where ser_sperret();

-- A digest that changes when a decision, its log or its prescriptions do: all that § 47 has the commission
-- control.
create view vedtaksavtrykk as
select v.id as vedtak_id, md5(concat_ws(' ', coalesce(v.siste_innlesing, 0), d.siste, d.antall)) as avtrykk
from alle_vedtak v
cross join lateral (
  select coalesce(max(siste_innlesing), 0) as siste, count(*) as antall
  from (
    select siste_innlesing from store.gjennomforing where vedtak_id = v.id
    union all
    select siste_innlesing from store.forskrivning where vedtak_id = v.id
  ) r
) d;

-- The decisions that the commission controls, with the last control of each as it now stands.
create view vedtakskontroll as
select v.id as vedtak_id, v.pasient_id, v.enhet_id, v.enhet_dato, v.sperret, v.vedtakstype,
  coalesce(v.vedtatt_tid, v.iverksatt_tid) as vedtakstid, s.sak, a.avtrykk,
  case
    when v.vedtakstype ~ '^[OP]' then 'Tvungen observasjon og tvungent vern (§ 43)'
    when v.vedtakstype = 'X46' then 'Helsehjelp uten samtykkekompetanse (§ 48)'
    else 'Gjennomføring av vernet (§ 47)'
  end as kontroll,
  m.kontrollert_dato, m.datoer
from vedtak v
join vedtaksavtrykk a on a.vedtak_id = v.id
cross join lateral saksnokkel('vedtak', v.id, null) s (sak)
cross join lateral (
  select max(dato) filter (where avtrykk = a.avtrykk) as kontrollert_dato, array_agg(dato order by dato) as datoer
  from kommisjonsmerke
  where sak = s.sak
) m
where v.vedtakstype not in ('O31', 'O51', 'O52', 'P31', 'P52');

-- Every record that the commission is told of. `dato` puts it in a period as the packet's lists do.
create view tvangsrad (
  tabell, rad_id, pasient_id, enhet_id, enhet_dato, enhet_til_dato, sperret, utkast, fjernet,
  forste_innlesing, siste_innlesing, vedtak_id, dato, kode, fra_tid, til_tid, tekst) as
select 'vedtak'::text, id, pasient_id, enhet_id, enhet_dato, enhet_til_dato, sperret, utkast, fjernet,
  forste_innlesing, siste_innlesing, id, protokolldato(vedtakstype, vedtatt_tid, iverksatt_tid),
  vedtakstype, coalesce(iverksatt_tid, vedtatt_tid), opphort_tid, null::text
from alle_vedtak
union all
select 'gjennomforing', g.id, g.pasient_id, g.enhet_id, g.enhet_dato, g.enhet_til_dato, g.sperret, g.utkast, g.fjernet,
  greatest(g.forste_innlesing, v.forste_innlesing), g.siste_innlesing, g.vedtak_id, g.start_tid::date,
  v.vedtakstype, g.start_tid, g.slutt_tid,
  concat_ws(' ', lower(kodetekst('9272', g.endring)), g.legemiddel, g.dose, g.administrasjonsform)
from alle_gjennomforing g
join alle_vedtak v on v.id = g.vedtak_id
union all
select 'klage', k.id, k.pasient_id, k.enhet_id, k.enhet_dato, k.enhet_til_dato, k.sperret, k.utkast, k.fjernet,
  greatest(k.forste_innlesing, v.forste_innlesing), k.siste_innlesing, k.vedtak_id, k.framsatt_tid::date,
  v.vedtakstype, k.framsatt_tid, null, lower(kodeord('{9267}', k.klagestatus))
from alle_klage k
join alle_vedtak v on v.id = k.vedtak_id
union all
select 'forskrivning', f.id, f.pasient_id, f.enhet_id, f.enhet_dato, f.enhet_til_dato, f.sperret, f.utkast, f.fjernet,
  greatest(f.forste_innlesing, v.forste_innlesing), f.siste_innlesing, f.vedtak_id,
  protokolldato(v.vedtakstype, v.vedtatt_tid, v.iverksatt_tid),
  null, null, null, concat_ws(' ', f.legemiddel, f.styrke, f.dose)
from alle_forskrivning f
join alle_vedtak v on v.id = f.vedtak_id
union all
select 'underretning', id, pasient_id, enhet_id, enhet_dato, enhet_til_dato, sperret, utkast, fjernet,
  forste_innlesing, siste_innlesing, vedtak_id, gitt_tid::date, mottaker, gitt_tid, null, null
from alle_underretning
union all
select 'rettslig_grunnlag', id, pasient_id, enhet_id, enhet_dato, enhet_til_dato, sperret, utkast, fjernet,
  forste_innlesing, siste_innlesing, null, fra_tid::date, hjemmel, fra_tid, til_tid, null
from alle_rettslig_grunnlag
union all
select 'forlengelse', id, pasient_id, enhet_id, enhet_dato, enhet_til_dato, sperret, utkast, fjernet,
  forste_innlesing, siste_innlesing, null, anmodet_dato, null, null, null,
  concat_ws(', ', vis(anmodet_dato), lower(kodeord('{9289}', utfall)))
from alle_forlengelse
union all
select 'vernkontroll', id, pasient_id, enhet_id, enhet_dato, enhet_til_dato, sperret, utkast, fjernet,
  forste_innlesing, siste_innlesing, null, dato, type, null, null, vis(dato)
from alle_vernkontroll
union all
select 'begjaering', id, pasient_id, enhet_id, enhet_dato, enhet_til_dato, sperret, utkast, fjernet,
  forste_innlesing, siste_innlesing, null, mottatt_dato, null, null, null, vis(mottatt_dato)
from alle_begjaering;

-- A row of `tvangsrad` in words.
create function om_rad(tabell text, kode text, fra timestamptz, til timestamptz, tekst text) returns text
language sql stable parallel safe
return concat_ws(', ',
  case tabell
    when 'vedtak' then kodeord('{9275}', kode)
    when 'gjennomforing' then concat_ws(': ', 'Logg', kodeord('{9275}', kode))
    when 'klage' then concat_ws(': ', 'Klage', kodeord('{9275}', kode))
    when 'forskrivning' then 'Forskrivning'
    when 'underretning' then concat_ws(': ', 'Underretning', kodeord('{9269}', kode))
    when 'rettslig_grunnlag' then concat_ws(': ', 'Grunnlag', kodeord('{9300}', kode))
    when 'forlengelse' then 'Anmodning om forlengelse'
    when 'begjaering' then 'Begjæring'
    when 'vernkontroll' then case kode
      when 'tremaneder' then 'Tremånederskontroll' when 'seksmaneder' then 'Seksmånederskontroll'
      when 'kontrollundersokelse' then 'Kontrollundersøkelse' else 'Kontroll'
    end
  end,
  case when fra is not null then vis_tidsrom(fra, til) end, nullif(tekst, ''));

-- One of a record's earlier or later values in words; the rest of the arguments are from `felt`.
create function om_verdi(verdi jsonb, type text, kodeverk text[], viser_til text) returns text
language sql stable parallel safe
return case
  when verdi is null then '(tom)'
  when type = 'TIME' then vis((verdi #>> '{}')::timestamptz)
  when type = 'DATE' then vis((verdi #>> '{}')::date)
  when type = 'FLAG' then vis(verdi::boolean)
  when type = 'CODES' then kodeord(kodeverk, array(select jsonb_array_elements_text(verdi)))
  when type = 'CODE' then kodeord(kodeverk, verdi #>> '{}')
  when viser_til = 'tjenesteyter' then vis_yter(verdi #>> '{}')
  when viser_til = 'enhet' then vis_enhet(verdi #>> '{}')
  else verdi #>> '{}'
end;

-- A record's status in words.
create function om_status(status text) returns text language sql immutable parallel safe
return case
  when status is null or status in ('51', '91') then 'godkjent'
  when status = '81' then 'fjernet ved redigering'
  when status = '83' then 'fjernet'
  when status = 'trukket' then 'borte fra uttrekket'
  else 'utkast'
end;

-- Complaints as the commission's figures count them. One closed without a plausible date has `avsluttet_dato`
-- on the day it was made, and no time taken.
create view klagetelling as
select id, pasient_id, enhet_id, enhet_dato, sperret, instans, klagestatus, framsatt_tid::date as dato,
  coalesce(kodeord('{9275}', vedtakstype), 'Ukjent vedtak') as gjelder,
  case when not uavgjort then
    greatest(framsatt_tid::date, case when rimelig(urimelige_datoer, 'avgjort_dato') then avgjort_dato end)
  end as avsluttet_dato,
  case when not uavgjort and urimelige_datoer is null and avgjort_dato >= framsatt_tid::date
    then avgjort_dato - framsatt_tid::date
  end as dager
from klagesak;
