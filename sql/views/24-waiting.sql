-- The waits for a right to health care that ended with its start from `fra` to `til`, or went on at
-- the end of `til`. One that the patient or a medical reason postponed is left out. With
-- `hver_maned`, each month's last day in the period is taken as `til` in turn.
--   dato     the wait's end, or `til`
--   dager    the length of a wait that ended; ventet: so far, of one that goes on
create function ventetider(fra date, til date, hver_maned boolean default false)
returns table (id text, pasient_id text, enhet_id text, sperret boolean, dato date, enhet_dato date,
  avviklet boolean, frist date, over_frist boolean, dager integer, ventet integer, mottaksdato date,
  ansiennitetsdato date, vurderingsdato date, vurdering_utfall text, fagomrade text)
language sql stable parallel safe as $$
  select h.id, h.pasient_id, h.enhet_id, h.sperret, v.dato, greatest(h.mottaksdato, least(v.dato, h.sluttdato)),
    v.avviklet, v.frist, v.frist < v.dato,
    case when v.avviklet and v.dato >= v.start then v.dato - v.start end,
    case when not v.avviklet and v.dato >= v.start then v.dato - v.start end,
    h.mottaksdato, h.ansiennitetsdato,
    case when rimelig(h.urimelige_datoer, 'vurderingsdato') then h.vurderingsdato end, h.vurdering_utfall, h.fagomrade
  from henvisning h
  cross join lateral (
    select til where not hver_maned
    union all
    select least((date_trunc('month', m.fra::timestamp) + interval '1 month')::date - 1, til)
    from biter(greatest(fra, h.mottaksdato), least(til, h.ventetid_sluttdato, h.sluttdato), false) m
    where hver_maned
  ) d (dag)
  cross join lateral (
    select least(h.ventetid_sluttdato, d.dag) as dato,
      case when rimelig(h.urimelige_datoer, 'ansiennitetsdato', 'mottaksdato', 'ventetid_sluttdato')
        then coalesce(h.ansiennitetsdato, h.mottaksdato)
      end as start,
      case when rimelig(h.urimelige_datoer, 'frist') then h.frist end as frist,
      coalesce(h.ventetid_sluttdato <= d.dag, false) as avviklet
  ) v
  where h.rett_til_helsehjelp = '3'
    and (h.ventetid_sluttkode = '1' and h.ventetid_sluttdato between fra and d.dag
      or h.mottaksdato <= d.dag and (h.ventetid_sluttdato is null or h.ventetid_sluttdato > d.dag)
        and (h.sluttdato is null or h.sluttdato > d.dag))
    and not exists (select from person p where p.id = h.pasient_id and p.dodsdato <= d.dag and not v.avviklet)
    and not exists (
      select from utsettelse u
      where u.henvisning_id = h.id and u.kode in ('2', '21', '22', '3') and coalesce(u.dato <= v.dato, true))
$$;

-- The referrals with a right to health care whose wait has no recorded end.
create view apen_ventetid as
select * from henvisning where rett_til_helsehjelp = '3' and ventetid_sluttdato is null;
