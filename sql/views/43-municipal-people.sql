-- A service as lists name it, by number and text.
create view tjenestenavn as
select kode as id, kode || ' ' || tekst as navn from kode where kodeverk = '9151';

-- A person as a heading names them; the id tells apart those with no number.
create function personlinje(navn text, ident text, pasient_id text) returns text
language sql immutable parallel safe
return coalesce(navn, 'Uten navn') || ' (' || coalesce(ident, 'id ' || pasient_id) || ')';

-- Whether an aid is among those searched for: by part of its name, or the start of its code.
create function er_hjelpemiddel(betegnelse text, kode text, sokt text[]) returns boolean
language sql immutable parallel safe
return sokt is null or exists (
  select from unnest(sokt) ord
  where strpos(lower(betegnelse collate norsk), lower(ord collate norsk)) > 0 or starts_with(upper(kode), ord));

-- What a list of people can print about each (PL8.42-44), as things stand now.
create view personkort as
with sak as (
  select pasient_id, tjenestetype, 'sokt' as stand, mottatt_dato as dato, null::date as slutt,
    'mottatt' as hendelse, sperret
  from uavgjorte_soknader(naa()::date)
  union all
  select pasient_id, tjenestetype,
    case when siste_dag < naa()::date then 'avsluttet' else 'innvilget' end,
    coalesce(start_dato, vedtak_dato), siste_dag,
    case when start_dato is null then 'vedtatt' else 'fra' end, sperret
  from tjenesteforlop
  where vedtak_dato <= naa()::date or start_dato <= naa()::date
  union all
  select pasient_id, tjenestetype, 'innvilget', vedtak_dato, null, 'vedtatt', sperret
  from ventende_tjenester(naa()::date)
  where tjeneste_id is null
), tjenester as (
  select s.pasient_id, bool_or(s.sperret) as sperret,
    string_agg(t.tekst, '; ' order by s.dato, t.tekst) filter (where s.stand = 'sokt') as sokt,
    string_agg(t.tekst, '; ' order by s.dato, t.tekst) filter (where s.stand = 'innvilget') as innvilget,
    string_agg(t.tekst, '; ' order by s.dato, t.tekst) filter (where s.stand = 'avsluttet') as avsluttet
  from sak s
  left join tjenestenavn n on n.id = s.tjenestetype
  cross join lateral (
    select coalesce(n.navn, s.tjenestetype) || ' (' || s.hendelse || ' ' || to_char(s.dato, 'DD.MM.YYYY')
      || coalesce(' til ' || to_char(s.slutt, 'DD.MM.YYYY'), '') || ')' as tekst
  ) t
  group by s.pasient_id
), slekt as (
  select r.pasient_id, bool_or(r.sperret) as sperret,
    string_agg(
      concat_ws(', ', coalesce(r.navn, 'Skjermet navn'), lower(coalesce(k.tekst, r.relasjon)),
        case when r.naermeste then 'nærmeste pårørende' end, r.adresse,
        'tlf. privat ' || r.telefon_privat, 'tlf. arbeid ' || r.telefon_arbeid),
      '; ' order by r.naermeste desc, r.id) as parorende
  from parorende r
  left join kode k on k.kodeverk = '9033' and k.kode = r.relasjon
  group by r.pasient_id
)
select p.id as pasient_id, p.navn, p.ident,
  case when p.hemmelig_adresse then 'Skjermet adresse' else p.adresse end as adresse,
  p.telefon, p.dodsdato, p.journal_opprettet_dato, p.journal_avsluttet_dato,
  t.sokt as tjenester_sokt, t.innvilget as tjenester_innvilget, t.avsluttet as tjenester_avsluttet,
  r.parorende, p.sperret or coalesce(t.sperret, false) or coalesce(r.sperret, false) as kort_sperret
from pasient p
left join tjenester t on t.pasient_id = p.id
left join slekt r on r.pasient_id = p.id;

-- The names that a list of cases prints beside each application and service.
create view saksnavn as
select r.tabell, r.id as rad_id, p.navn, p.ident, p.dodsdato,
  coalesce(e.navn, r.enhet_id) as enhet, e.rekkefolge as enhetsorden,
  coalesce(y.navn, r.saksbehandler_id) collate norsk as saksbehandler
from (
  select 'soknad' as tabell, id, pasient_id, enhet_id, saksbehandler_id from soknad
  union all
  select 'tjeneste', t.id, t.pasient_id, t.enhet_id, s.saksbehandler_id
  from tjeneste t left join soknad s on s.id = t.soknad_id
) r
left join pasient p on p.id = r.pasient_id
left join enhet e on e.id = r.enhet_id
left join tjenesteyter y on y.id = r.saksbehandler_id;
