-- A code as words inside a sentence. It reads `kode` itself: `kodetekst` would be planned anew at each call.
create function i_ord(liste text, verdi text) returns text language sql stable parallel safe
return coalesce((
  select case when ord ~ '^.[A-Z]' then ord else lower(left(ord, 1) collate norsk) || substr(ord, 2) end
  from kode, lateral (
    select replace(replace(tekst, ' (ikke nasjonal kode)', ''), 'TPH', 'tvungent psykisk helsevern') as ord
  ) t
  where kodeverk = liste collate "C" and kode = verdi collate "C"
), 'ukjent kode ' || uten_personnummer(verdi)) collate "default";

-- Each decision, drafts too, with what its log and its complaints add to it.
--   familie     the type's first letter: S skjerming, T tvangsmidler, B tvangsbehandling
--   start_tid   when it took effect, else when it was made; vedtakstid is the other way round
--   slutt_tid   its end where known; for skjerming with a log, the end of the last entry
--   timer       a restraint's duration; dager: that of skjerming. Null when unknown, reversed or implausible
--   uten_slutt  whether a restraint or skjerming has an unknown end
--   informert_tid  when the patient was told of it
create view alle_vedtaksforlop as
select v.*, t.familie, t.start_tid, t.vedtakstid, s.slutt_tid,
  case when t.familie = 'T' and v.vedtakstype <> 'T31' and t.rimelig then timer_mellom(t.start_tid, s.slutt_tid) end
    as timer,
  case
    when t.familie <> 'S' then null
    when logg.antall = 0 then case when t.rimelig then timer_mellom(t.start_tid, v.opphort_tid) end
    else (select sum(timer_mellom(lower(del), upper(del))) from unnest(logg.tidsrom) del)
  end / 24 as dager,
  t.familie in ('S', 'T') and v.vedtakstype <> 'T31' and s.slutt_tid is null as uten_slutt,
  coalesce(v.pasient_informert_tid, (
    select min(u.gitt_tid) from underretning u where u.vedtak_id = v.id and u.mottaker = 'PAS'
  )) as informert_tid,
  logg.antall as gjennomforinger, logg.forste_tid as forste_gjennomforing_tid,
  logg.siste_tid as siste_gjennomforing_tid, klage.klager, klage.klager_medhold
from alle_vedtak v
cross join lateral (
  select left(v.vedtakstype, 1) as familie, coalesce(v.iverksatt_tid, v.vedtatt_tid) as start_tid,
    coalesce(v.vedtatt_tid, v.iverksatt_tid) as vedtakstid,
    rimelig(v.urimelige_datoer, 'iverksatt_tid', 'opphort_tid')
      and (v.iverksatt_tid is not null or rimelig(v.urimelige_datoer, 'vedtatt_tid')) as rimelig
) t
-- Everything beneath a draft is a draft, so a draft keeps its log and an approved decision only
-- its approved entries.
left join lateral (
  select count(*) as antall, min(g.start_tid) as forste_tid,
    max(greatest(g.start_tid, g.slutt_tid)) as siste_tid,
    bool_or(g.slutt_tid is null or g.urimelige_datoer is not null) as apen, max(g.slutt_tid) as slutt_tid,
    max(g.start_tid) filter (where g.endring = '91' and g.urimelige_datoer is null) as opphor_tid,
    range_agg(tstzrange(g.start_tid, g.slutt_tid))
      filter (where g.slutt_tid >= g.start_tid and g.urimelige_datoer is null) as tidsrom
  from alle_gjennomforing g
  where g.vedtak_id = v.id and g.utkast = v.utkast and g.fjernet = v.fjernet
) logg on true
left join lateral (
  select count(*) as klager, count(*) filter (where k.klagestatus = 'BME') as klager_medhold
  from klage k
  where k.vedtak_id = v.id
) klage on true
cross join lateral (
  select case
    when t.familie = 'T' then coalesce(v.opphort_tid, logg.opphor_tid)
    when t.familie = 'S' and logg.antall > 0 then case when not logg.apen then logg.slutt_tid end
    else v.opphort_tid
  end as slutt_tid
) s;

-- The decisions that count.
create view vedtaksforlop as
select * from alle_vedtaksforlop where not utkast and not fjernet;

-- The ends before starts that no two declared columns show: an end in the log, or a start that is
-- the decision time.
create view vedtak_slutt_for_start (tabell, rad_id, kolonne, verdi, start) as
select 'vedtak'::text, id, case when opphort_tid is null then 'opphør i loggen' else 'opphort_tid' end,
  vis(coalesce(opphort_tid, slutt_tid)) collate "C",
  case when iverksatt_tid is null then 'vedtatt_tid ' else 'iverksatt_tid ' end || vis(start_tid)
from vedtaksforlop
where (iverksatt_tid is null or opphort_tid is null)
  and coalesce(opphort_tid, case when familie = 'T' then slutt_tid end) < start_tid;
