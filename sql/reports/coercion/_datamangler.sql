/*
title: Hva datagrunnlaget mangler
definition: >-
  Det som ikke er levert eller ikke kan brukes. At en liste i denne rapporten er tom, betyr ikke at
  ingenting har skjedd.
empty: Alle tabellene har rader, og alle reglene hadde data.
rules: {areas: [coercion, site]}
personal: false
columns:
  mangel: {label: Mangel}
  folge: {label: Følge}
sort: [nr, mangel]
*/
with synlig as materialized (
  select id, 'vedtak' as tabell from vedtak
  where under_enhet(:unit, enhet_id, enhet_dato) and (:patient is null or pasient_id = :patient)
    and (coalesce(iverksatt_tid, vedtatt_tid)::date between :from and :to
      or vedtatt_tid::date between :from and :to)
), valgt as (
  select * from synlig
  union all
  select id, 'gjennomforing' from gjennomforing where vedtak_id in (select id from synlig)
  union all
  select id, 'klage' from klage where vedtak_id in (select id from synlig)
), feil (tabell, rad_id, mangel, folge) as (
  select tabell, rad_id, 'Slutt før start', 'Varigheten er ikke med i summene'
  from (select * from slutt_for_start union all select * from vedtak_slutt_for_start) s
  where tabell in ('vedtak', 'gjennomforing', 'klage')
  union
  select tabell, rad_id, 'Ukjent kode', 'Reglene kan ha oversett registreringen'
  from ukjent_kode where tabell in ('vedtak', 'gjennomforing', 'klage')
  union
  select tabell, rad_id, 'Viser til noe som ikke er levert', 'Navn eller grunnlag kan mangle'
  from ukjent_referanse where tabell in ('vedtak', 'gjennomforing', 'klage')
)
select 1 as nr, 'Tabellen ' || tabell || ' har ingen rader' as mangel, folge,
  case when tabell not in (select tabell from levert_kolonne) then navn end as ikke_levert
from (values
  ('vedtak', 'vedtak', exists (select from vedtak), 'Protokollene og tallene er tomme.'),
  ('rettslig_grunnlag', 'rettslig grunnlag', exists (select from grunnlag), 'Vern, frister og hjemler kan ikke kontrolleres.'),
  ('gjennomforing', 'logg', exists (select from gjennomforing), 'Gjennomføringen av vedtakene kan ikke kontrolleres.'),
  ('klage', 'klager', exists (select from klage), 'Ingen klager vises eller telles.'),
  ('forskrivning', 'forskrivninger', exists (select from forskrivning), 'Legemidler vises bare når de står i loggen.'),
  ('underretning', 'underretninger', exists (select from underretning), 'Det vises ikke hvem som er informert om vedtakene.'),
  ('begjaering', 'begjæringer', exists (select from begjaering), 'Begjæringer om tvungent vern vises ikke.'),
  ('forlengelse', 'forlengelser', exists (select from forlengelse), 'Forlengelser vises bare som gyldighetsdato på grunnlaget.'),
  ('vernkontroll', 'utførte kontroller', exists (select from vernkontroll), 'Det vises ikke om kontrollene er utført.')
) t (tabell, navn, har_rader, folge)
where not har_rader
union all
select 2, mangel || ' i ' || tabell, folge || ': ' || string_agg(rad_id, ', ' order by rad_id) || '.', null
from feil
where (tabell, rad_id) in (select tabell, id from valgt)
group by tabell, mangel, folge
union all
select 2, 'Tvangsmidler fra før perioden som fortsatt står uten opphør: ' || count(*),
  'Er de fortsatt i bruk? ' || string_agg(id, ', ' order by id) || '.', null
from alle_vedtaksforlop
where familie = 'T' and opphort_tid is null and uten_slutt and not fjernet and start_tid < :from_tid
  and under_enhet(:unit, enhet_id, plassdag(enhet_dato, enhet_til_dato, :from)) and (:patient is null or pasient_id = :patient)
having count(*) > 0
union all
select 2, 'Vedtakskompetansen er ikke kontrollert for ' || count(distinct vedtak_id) || ' vedtak',
  'Verken kompetansen eller stillingen til den som fattet dem, er kjent.', null
from vedtakskompetanse
where kompetent is null and vedtak_id in (select id from synlig)
having count(*) > 0
union all
select 2, 'Feil og mangler i registreringen: ' || sum(antall), string_agg(tittel || ' (' || antall || ')', '; ' order by tittel) || '.', null
from (select tittel, count(*) as antall from pakke_funn where alvor <> 'lovkontroll' and periodens group by tittel) f
having count(*) > 0
union all
select 3, 'Regler som ' || case status when 'ingen data' then 'ikke hadde data' when 'slått av' then 'er slått av' else status end || ': ' || count(*),
  case status
    when 'ingen data' then 'De har ikke kontrollert noe, og står i «Reglene som er kjørt».'
    else 'Dette er ikke kontrollert: ' || string_agg(coalesce(tittel, regel), '; ' order by regel) || '.'
  end, null
from regelstatus
where status in ('ingen data', 'kunne ikke kjøres', 'slått av')
group by status
