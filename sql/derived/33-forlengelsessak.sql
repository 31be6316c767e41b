-- Each request to extend observation or TPH, with the care that it concerns.
--   utlop_dato      the day that the care would otherwise have ended: where the last consent left it,
--                   else the tenth day or the nearest anniversary
--   gitt_til_dato   how far a consent reaches; without a date, as far as the law allows
-- By patient: pasient_id
select *,
  coalesce(
    max(gitt_til_dato) over (
      partition by pasient_id, vernform, etablert_dato order by anmodet_dato, id
      rows between unbounded preceding and 1 preceding),
    lovens_utlop_dato) as utlop_dato
from (
  select f.id, f.pasient_id, f.sperret, f.anmodet_dato, f.avgjort_dato, f.utfall, d.vernform,
    d.vern_etablert_dato as etablert_dato, u.dag as lovens_utlop_dato,
    case when f.utfall in ('SSF', 'SKV') then coalesce(
      f.forlenget_til_dato,
      case f.utfall when 'SSF' then f.anmodet_til_dato else d.vern_gyldig_til_dato end,
      (u.dag + case d.vernform when 'TO' then interval '10 days' else interval '1 year' end)::date)
    end as gitt_til_dato
  from forlengelse f
  cross join lateral (
    select *
    from derived.verndel d
    where d.forste and d.vernform <> 'DOM' and d.pasient_id = f.pasient_id
      and d.vern_etablert_dato <= f.anmodet_dato and (d.vernform = 'TO' or d.vern_etablert_dato < f.anmodet_dato)
    order by d.vern_etablert_dato desc, d.fra_tid desc
    limit 1
  ) d
  cross join lateral (
    select case d.vernform
      when 'TO' then d.vern_etablert_dato + 10
      else (d.vern_etablert_dato + interval '1 year'
        * greatest(1, round((f.anmodet_dato - d.vern_etablert_dato) / 365.25)))::date
    end as dag
  ) u
  where f.anmodet_dato <= coalesce(d.vern_til_tid::date, 'infinity')
) sak
