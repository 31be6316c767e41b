-- Each unbroken compulsory care, on its latest basis. A refusal that no consent has followed
-- outranks the basis's own `gyldig_til_dato`.
--   forlenget_til_dato   the latest day that the basis or a consent of the commission gives
--   utlop_dato           the last day that the law allows; null for a sentence
-- By patient: pasient_id
-- With: index (pasient_id, fra_tid)
with sak as (
  select pasient_id, vernform, etablert_dato, max(gitt_til_dato) as gitt_til_dato,
    (array_agg(utfall order by anmodet_dato desc, id desc))[1] = 'FAV' as avslatt,
    (array_agg(avgjort_dato order by anmodet_dato desc, id desc))[1] as avgjort_dato,
    (array_agg(utlop_dato order by anmodet_dato desc, id desc))[1] as utlop_dato
  from derived.forlengelsessak
  where utfall in ('SSF', 'SKV', 'FAV')
  group by pasient_id, vernform, etablert_dato
)
select d.id as grunnlag_id, d.pasient_id, d.enhet_id, d.sperret, d.vernform, d.vern_nr,
  d.vern_fra_tid as fra_tid, d.vern_til_tid as til_tid, d.vern_etablert_dato as etablert_dato,
  f.dag as forlenget_til_dato,
  case d.vernform
    when 'TO' then least(greatest(f.dag, d.vern_etablert_dato + 10), d.vern_etablert_dato + 20)
    when 'TPH' then greatest(f.dag, (d.vern_etablert_dato + interval '1 year')::date)
  end as utlop_dato,
  coalesce(s.avslatt, false) as avslatt, case when s.avslatt then s.avgjort_dato end as avslatt_dato,
  lead(d.vern_fra_tid) over (partition by d.pasient_id, d.vernform order by d.vern_nr) as neste_fra_tid
from derived.verndel d
left join sak s
  on (s.pasient_id, s.vernform, s.etablert_dato) = (d.pasient_id, d.vernform, d.vern_etablert_dato)
cross join lateral (
  select greatest(s.gitt_til_dato, case when s.avslatt then s.utlop_dato else d.vern_gyldig_til_dato end) as dag
) f
where d.neste_fra_tid is null
