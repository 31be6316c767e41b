-- A night is named by the day that its midnight closes. Ranges of nights leave out their end.

-- The number of days in a set of days.
create function antall_dager(dager datemultirange) returns integer language sql immutable strict parallel safe
return (select coalesce(sum(upper(del) - lower(del)), 0) from unnest(dager) del);

-- The nights from `fra` until `til`, or those of them that are among `bare`.
create function netter(fra date, til date, bare datemultirange) returns integer
language sql immutable parallel safe
return case
  when til <= fra then 0
  when bare is null then til - fra
  else antall_dager(bare * datemultirange(daterange(fra, til)))
end;

-- Gives each night to the last begun of the stays that cover it. The stays are one person's, in the
-- order in which they began, and `nr` is a stay's place among them. A join would be quadratic.
create function fordel_netter(fra date[], til date[]) returns table (nr integer, tildelt daterange)
language plpgsql immutable strict parallel safe rows 5 as $$
declare
  avbrutte integer[] := '{}';
  dybde integer := 0;
  dag date;
  grense date;
begin
  for neste in 1 .. cardinality(fra) + 1 loop
    grense := coalesce(fra[neste], 'infinity');
    while dybde > 0 and dag < grense loop
      nr := avbrutte[dybde];
      if til[nr] > dag then
        tildelt := daterange(dag, least(til[nr], grense));
        dag := upper(tildelt);
        return next;
      end if;
      if til[nr] <= dag then
        dybde := dybde - 1;
      end if;
    end loop;
    dybde := dybde + 1;
    avbrutte[dybde] := neste;
    dag := grense;
  end loop;
end $$;

-- The days from `forste` to `siste` cut at each month's start, or at each day's, so that every piece
-- belongs to one month and one membership of a cohort. `til` is the day after the piece.
create function biter(forste date, siste date, per_dag boolean) returns table (fra date, til date)
language sql immutable parallel safe as $$
  select greatest(start::date, forste), least((start + lengde)::date, siste + 1)
  from (select case when per_dag then interval '1 day' else interval '1 month' end) l (lengde),
    generate_series(
      date_trunc(case when per_dag then 'day' else 'month' end, forste::timestamp), siste::timestamp, lengde) start
  where forste <= siste
$$;
