-- The nights of each municipal stay around the clock.
create view institusjonsopphold as
select id, netter from derived.institusjonsopphold where ser_alle() and ser_sperret() or id in (select id from tjeneste);

-- Each service from `fra` to `til`, in pieces that lie in one month, or one day, and in one place in
-- the organisation. `neste_dato` is the day after the piece.
create function tjenestedeler(fra date, til date, per_dag boolean)
returns table (id text, pasient_id text, enhet_id text, sperret boolean, tjenestetype text, timer_per_uke numeric,
  rullerende text, dato date, neste_dato date, startet boolean, sikre_datoer boolean, dognetter datemultirange)
language sql stable parallel safe as $$
  select case when b.fra = t.start_dato then t.id else t.id || ' ' || (b.fra - t.start_dato) end, t.pasient_id,
    t.enhet_id, t.sperret, t.tjenestetype, t.timer_per_uke, t.rullerende, b.fra, b.til,
    b.fra = t.start_dato and not t.viderefort, rimelig(t.urimelige_datoer, 'start_dato', 'slutt_dato'), i.netter
  from lopende_tjenester(fra, til) t
  left join institusjonsopphold i on i.id = t.id
  left join enhet_periode e on e.id = t.enhet_id
  cross join biter(greatest(t.start_dato, fra, e.fra_dato), least(t.siste_egne_dag, til, e.til_dato), per_dag) b
$$;

-- The population by age group, from each unit's latest count by the morning after `dag`.
-- A row that spans two groups has none.
create function folketall(dag date) returns table (id text, enhet_id text, aldersgruppe text, antall integer)
language sql stable parallel safe as $$
  select id, enhet_id,
    case when aldersgruppe(fra_alder) = aldersgruppe(coalesce(til_alder, 200)) then aldersgruppe(fra_alder) end, antall
  from (select *, max(dato) over (partition by enhet_id) as siste from befolkning where dato <= dag + 1) b
  where dato = siste and antall >= 0 and ser_sted(enhet_id, dag, dag)
$$;
