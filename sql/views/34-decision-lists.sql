-- A code with its text, and several of them, for where there is no legend.
create function vis_kode(lister text[], verdi text) returns text language sql stable parallel safe
return verdi || coalesce(' ' || (
  select min(tekst) from kode where kodeverk = any(lister) and kode = verdi collate "C"), '');

-- Several codes with their texts, with semicolons between.
create function vis_koder(lister text[], verdier text[]) returns text language sql stable parallel safe
return (select string_agg(vis_kode(lister, v), '; ' order by n) from unnest(verdier) with ordinality u (v, n));

-- The text alone, for a reader who does not know the codes.
create function kodeord(lister text[], verdi text) returns text language sql stable parallel safe
return coalesce(
  (select replace(min(tekst), ' (ikke nasjonal kode)', '') from kode where kodeverk = any(lister) and kode = verdi collate "C"),
  (select min(tekst) from kodekart where kodeverk = any(lister) and lokal_kode = verdi collate "C"),
  'Ukjent kode ' || verdi);

create function kodeord(lister text[], verdier text[]) returns text language sql stable parallel safe
return (select string_agg(kodeord(lister, v), '; ' order by n) from unnest(verdier) with ordinality u (v, n));

-- A number with its noun in the singular or the plural.
create function antall_i_ord(antall bigint, entall text, flertall text) returns text language sql stable parallel safe
return antall || ' ' || case antall when 1 then entall else flertall end;

-- The day that places a lasting row in the organisation: the one of its own that is nearest to `dag`.
create function plassdag(fra date, til date, dag date) returns date language sql immutable parallel safe
return greatest(fra, least(dag, til));

-- The day that puts a decision in its protocol.
create function protokolldato(vedtakstype text, vedtatt timestamptz, iverksatt timestamptz) returns date
language sql stable parallel safe
return (case when vedtakstype ~ '^[SB]' then coalesce(iverksatt, vedtatt) else coalesce(vedtatt, iverksatt) end)::date;

-- Whether a list for a period shows a row. One without a time is shown when no start was asked for.
create function i_perioden(tid timestamptz, fra timestamptz, til timestamptz) returns boolean
language sql stable parallel safe
return tid >= fra and tid < til or tid is null and fra::date = '1900-01-01';

-- Whether a unit lay beneath the chosen one that day; true when none is chosen.
create function under_enhet(topp text, enhet text, dag date) returns boolean language sql stable parallel safe
return topp is null or exists (
  select from enhet_tre_periode
  where over_id = topp collate "C" and enhet_id = enhet collate "C" and dag between fra_dato and til_dato);

-- What a report for a period must say when it leaves such decisions out.
create function om_vedtak_uten_tid(enheter text[], person text) returns setof text
language sql stable parallel safe
as $$
  select 'Det finnes vedtak uten tidspunkt. De hører ikke til noen periode, og står bare i lister uten fra-dato.'
  from alle_vedtak
  where coalesce(iverksatt_tid, vedtatt_tid) is null
    and (enheter is null or enhet_id = any(enheter)) and (person is null or pasient_id = person)
  limit 1
$$;

-- What a report must say when it counts decisions that seem to be recorded twice.
create function om_dubletter(topp text, person text, fra timestamptz, til timestamptz, familier text) returns setof text
language sql stable parallel safe
as $$
  select count(*) || ' vedtak ser ut til å være registrert flere ganger, eller overlapper et annet av samme type. '
    || 'Alle er talt, så antall og varighet kan være for høye.'
  from vedtaksdublett d
  where start_tid >= fra and start_tid < til and strpos(familier, familie) > 0
    and (person is null or pasient_id = person) and under_enhet(topp, enhet_id, start_tid::date)
  having count(*) > 0
$$;

-- A member of staff by name and title. One who is not in the register is still shown, by id.
create function vis_yter(yter_id text) returns text language sql stable parallel safe
return coalesce(
  (select concat_ws(', ', navn, stilling) from tjenesteyter where id = yter_id collate "C"),
  'Ukjent (' || yter_id || ')');

-- A unit's name, or its id when the unit is unknown.
create function vis_enhet(enhet_id text) returns text language sql stable parallel safe
return coalesce(
  (select navn from alle_enhet where id = enhet_id collate "C"), 'Ukjent enhet (' || enhet_id || ')');

-- A unit by the name that it had on a day.
create function vis_enhet(enhet_id text, dag date) returns text language sql stable parallel safe
return coalesce(
  (select navn from enhet_periode where id = enhet_id collate "C" and dag between fra_dato and til_dato),
  vis_enhet(enhet_id));

-- A patient as coercion lists head and sort their rows; one row also for an unknown id.
create function vis_pasient(person text)
returns table (pasient text, personnummer text, pasientrekkefolge text)
language sql stable parallel safe
as $$
  select navn, ident, navn || '  ' || person collate norsk
  from (
    select coalesce(min(navn), case count(*) when 0 then 'Ukjent pasient' else 'Uten navn' end) as navn,
      min(ident) as ident
    from pasient
    where id = person collate "C"
  ) p;
$$;

-- One row a decision, drafts too, with what the searches of HIS 80702 ch. 5 print. Its marks are
-- named vedtak_*, so that a list of log entries can give each entry's own.
create view vedtaksliste as
select v.id as vedtak_id, v.pasient_id, p.*, v.enhet_id, v.enhet_dato,
  vis_enhet(v.enhet_id, v.enhet_dato) as enhet,
  v.utkast as vedtak_utkast, v.fjernet as vedtak_fjernet, v.sperret as vedtak_sperret,
  v.familie, v.vedtakstype, kodeord('{9275}', v.vedtakstype) as vedtakstype_tekst, v.lopenummer,
  v.grunnlag_id, v.hjemmel, v.grunnlag_fra_tid, v.vedtatt_tid, v.iverksatt_tid, v.start_tid,
  v.vedtakstid, v.start_tid::date as dato, coalesce(v.opphort_tid, v.slutt_tid) as slutt_tid,
  v.gyldig_til_tid, v.timer, v.dager,
  case when v.uten_slutt then 'uten slutt' else vis_timer(v.timer) end as varighet,
  v.faglig_ansvarlig_id as ansvarlig_id, vis_yter(v.faglig_ansvarlig_id) as ansvarlig,
  v.begrunnelse, v.utlosende_arsak, vis_koder('{9255}', v.utlosende_arsak) as om_arsak,
  v.begrunnelse_tekst, v.parorende_info,
  v.hastevedtak, v.hastevedtak_tid, vis_yter(v.hastevedtak_av_id) as hastevedtak_av,
  v.ansvarlig_informert_tid, v.hastevedtak_oppfolging, v.opprettholdt,
  case when v.hastevedtak or v.hastevedtak_av_id is not null then concat_ws(' ',
    'Gjort', vis(coalesce(v.hastevedtak_tid, v.start_tid)), 'av', vis(vis_yter(v.hastevedtak_av_id)) || '.',
    case when v.ansvarlig_informert_tid is null then 'Ikke registrert at faglig ansvarlig er informert.'
      else 'Faglig ansvarlig informert ' || vis(v.ansvarlig_informert_tid) || '.' end,
    vis_kode('{9293}', v.hastevedtak_oppfolging) || '.',
    case when v.opprettholdt then '* Opprettholdt.' end)
  end as om_hastevedtak,
  v.annen_behandlingsform, v.informert_tid as pasient_informert_tid, v.oppstartsforutsetning,
  v.legeundersokelse_dato, coalesce(v.iverksatt_tid::date, v.planlagt_start_dato) as oppstart_dato,
  v.gyldig_til_tid::date as gyldig_til_dato, v.siste_gjennomforing_tid::date as siste_gjennomforing_dato,
  concat_ws(', ',
    'pasienten informert ' || to_char(v.informert_tid, 'DD.MM.YYYY HH24:MI'),
    'undersøkt ' || to_char(v.legeundersokelse_dato, 'DD.MM.YYYY'),
    'oppstart ' || to_char(coalesce(v.iverksatt_tid::date, v.planlagt_start_dato), 'DD.MM.YYYY'),
    'gjelder til ' || to_char(v.gyldig_til_tid, 'DD.MM.YYYY'),
    'sist gjennomført ' || to_char(v.siste_gjennomforing_tid, 'DD.MM.YYYY')
  ) as om_behandlingen,
  case when v.gjennomforinger = 1 then '1 registrering, ' || vis(v.forste_gjennomforing_tid)
    when v.gjennomforinger > 1 then format('%s registreringer, fra %s til %s',
      v.gjennomforinger, vis(v.forste_gjennomforing_tid), vis(v.siste_gjennomforing_tid))
  end as om_gjennomforing,
  v.uten_slutt, k.klage_tid, k.klagestatus, k.om_klager,
  (
    select string_agg(
      concat_ws(' ',
        vis(g.start_tid) || coalesce('–' || to_char(g.slutt_tid, 'DD.MM.YYYY HH24:MI'), ''),
        lower(kodetekst('9272', g.endring)), case when g.utkast and not v.utkast then '(utkast)' end,
        case when g.fjernet and not v.fjernet then '(fjernet)' end),
      '; ' order by g.start_tid, g.id)
    from alle_gjennomforing g
    where g.vedtak_id = v.id
  ) as logg
from alle_vedtak_med_grunnlag v
left join lateral vis_pasient(v.pasient_id) p on true
left join lateral (
  select min(k.framsatt_tid) as klage_tid,
    array_agg(k.klagestatus order by k.framsatt_tid, k.id) as klagestatus,
    string_agg(
      concat_ws(' ',
        vis(k.framsatt_tid), 'fra ' || lower(kodetekst('9292', k.framsatt_av)), '–',
        vis_kode('{9267}', k.klagestatus), to_char(k.avgjort_dato, 'DD.MM.YYYY'),
        case when k.utkast and not v.utkast then '(utkast)' end,
        case when k.fjernet and not v.fjernet then '(fjernet)' end),
      '; ' order by k.framsatt_tid, k.id) as om_klager
  from alle_klage k
  where k.vedtak_id = v.id
) k on true;

-- One row a log entry, with its decision.
create view gjennomforingsliste as
select v.*, g.id as gjennomforing_id, g.lopenummer as gjennomforing_nr, g.start_tid as gjennomfort_tid,
  g.slutt_tid as avsluttet_tid, g.endring, vis_yter(g.utfort_av_id) as utfort_av, g.legemiddel, g.dose,
  g.administrasjonsform, nullif(concat_ws(' ', g.beskrivelse, g.merknad), '') as beskrivelse,
  g.utkast, g.fjernet, g.sperret
from vedtaksliste v
join alle_gjennomforing g on g.vedtak_id = v.vedtak_id;
