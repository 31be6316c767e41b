-- Each ward stay, with the admission that it is part of.
-- A transfer is a transfer whoever asks, so stays are joined before the user's access is applied.
create view opphold as
select *
from derived.opphold
where ser_rad(pasient_id, enhet_id, enhet_dato, enhet_til_dato, sperret);

-- An admission, as its first ward stay.
create view innleggelse as
select * from opphold where forste;

-- An admission that has ended, as its last ward stay. `dod`: it ended in death.
create view utskrivning as
select *,
  coalesce(uttilstand in ('2', '3') or dodsdato < ut_tid::date or uttilstand is null and dodsdato = ut_tid::date, false)
    as dod
from opphold
where siste and ut_tid is not null;

-- Each ward stay, cut where its unit's place in the organisation changes.
create view oppholdsdel as
select *
from derived.oppholdsdel
where ser_rad(pasient_id, enhet_id, fra_dato, fra_dato, sperret);

-- The ward stays from `forste_dag` to `siste_dag` as they stood at `na`, in pieces that each lie in
-- one month, or one day, and in one place in the organisation.
--   innleggelse        an admission began in this piece
--   dogn, permisjon    bed days, and those of them on leave
--   natt_til, egne_netter, borte   for counting the two among other days, with `netter`
create function sengedogn(forste_dag date, siste_dag date, na timestamptz, per_dag boolean)
returns table (id text, pasient_id text, enhet_id text, sperret boolean, dato date, innleggelse boolean,
  dogn integer, permisjon integer, har_henvisning boolean, har_slutt boolean, sektor text, fagomrade text,
  natt_til date, egne_netter datemultirange, borte datemultirange)
language sql stable parallel safe as $$
  select case when b.fra = o.inn_dato then o.id else o.id || ' ' || (b.fra - o.inn_dato) end, o.pasient_id,
    o.enhet_id, o.sperret, b.fra, o.forste and b.fra = o.inn_dato, netter(b.fra, n.til, o.egne_netter),
    case when o.borte is null then 0 else netter(b.fra, n.til, o.borte) end,
    o.har_henvisning, o.ut_tid is not null, o.sektor, o.fagomrade, n.til, o.egne_netter, o.borte
  from (
    select d.id, d.pasient_id, d.enhet_id, d.sperret, d.forste, d.inn_dato, d.ut_tid, d.har_henvisning, d.sektor,
      d.fagomrade, d.egne_netter, coalesce(l.borte * d.egne_netter, l.borte) as borte, s.natt_til,
      greatest(d.fra_dato, forste_dag) as fra, least(d.til_dato, siste_dag, na::date) as til
    from oppholdsdel d
    left join (
      select episode_id, range_agg(daterange(fra_tid::date, til_tid::date)) as borte
      from permisjon
      where coalesce(til_tid >= fra_tid, true) and urimelige_datoer is null
      group by episode_id
    ) p on p.episode_id = d.id
    cross join lateral (select least(d.natt_til, na::date)) s (natt_til)
    -- Leave that is given only as a number is taken as the stay's last nights.
    cross join lateral (
      select coalesce(p.borte, case when d.permisjonsdogn > 0
        then datemultirange(daterange(s.natt_til - least(d.permisjonsdogn, 366), s.natt_til))
      end)
    ) l (borte)
    where d.fra_dato <= siste_dag and d.til_dato >= forste_dag and d.inn_tid <= na
    offset 0
  ) o, biter(o.fra, o.til, per_dag) b, lateral (select least(b.til, o.natt_til)) n (til)
$$;

-- Whether a stay is in psykisk helsevern. Where the unit has no sector, only rus can be told apart.
create function i_psykisk_helsevern(sektor text, fagomrade text) returns boolean
language sql immutable parallel safe
return coalesce(sektor in ('PHV', 'BUP'), fagomrade is distinct from '360');

-- Each unit's beds, until their own last day or the unit's next row. Of two on one day the higher id stands.
create view sengeperiode as
select s.id, s.enhet_id, s.antall, greatest(s.fra_dato, e.fra_dato) as fra_dato,
  least(s.til_dato, e.til_dato, e.nedlagt_dato) as til_dato
from (
  select id, enhet_id, antall, fra_dato,
    least(til_dato, lead(fra_dato) over (partition by enhet_id order by fra_dato, id) - 1, 'infinity') as til_dato
  from senger
) s
join enhet_periode e on e.id = s.enhet_id and greatest(s.fra_dato, e.fra_dato) <= least(s.til_dato, e.til_dato, e.nedlagt_dato)
where s.antall >= 0 and ser_sted(s.enhet_id, e.fra_dato, e.til_dato);
