-- Each unit with what it inherited, in stretches that cover all time: one row on any day.
create view enhet_periode as
select * from derived.enhet_periode;

-- Each unit (`enhet_id`) with itself and each unit above it (`over_id`), in stretches that cover all time.
create view enhet_tre_periode as
select * from derived.enhet_tre_periode;

-- Each unit (`enhet_id`) with itself and each unit above it (`over_id`), as they are now.
create view enhet_tre as
select enhet_id, over_id, avstand from derived.enhet_tre_periode
where til_dato = 'infinity';

-- Each unit as it is now, with what it inherits from those above.
create view enhet as
select id, navn, overordnet_id, resh_id, sektor, orgnr, her_id, kommunenummer, virksomhet_id, niva,
  rekkefolge, siste, nedlagt_dato, npr_enhetsnummer, naeringskode, avdelingskode, isf_refusjon
from derived.enhet_periode
where til_dato = 'infinity';

-- For `innenfor`: the days of each unit that has lain beneath these only part of the time.
create function enhetsdager(topper text[]) returns jsonb language sql stable parallel safe
return (
  select coalesce(jsonb_object_agg(enhet_id, dager::text), '{}')
  from (
    select enhet_id, range_agg(daterange(fra_dato, til_dato, '[]')) as dager
    from enhet_tre_periode
    where over_id = any(topper)
    group by enhet_id
  ) e
  where not dager @> daterange('-infinity', 'infinity', '[]'));

-- The units that episodes and referrals name, whether or not they are known.
create view spesialistenhet as
select * from (select distinct enhet_id from derived.spesialistenhet offset 0) s where ser_enhet(enhet_id);

-- Changes that apply to all time, since no row in `enhetshistorikk` says when they happened.
create view udatert_omorganisering as
select o.id, o.tid, o.enhet_id, o.kolonne, o.fra, o.til
from ops.omorganisering o
join alle_enhet e on e.id = o.enhet_id
where to_jsonb(e) ->> o.kolonne is distinct from o.fra
  and not exists (
    select from enhetshistorikk h
    where h.enhet_id = o.enhet_id and h.til_dato >= coalesce(o.historikk_til, '-infinity')
      and to_jsonb(h) ->> o.kolonne is not distinct from o.fra);
