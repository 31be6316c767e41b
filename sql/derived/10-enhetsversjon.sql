-- Each unit as it was delivered, in stretches that cover all time. The last is the present.
with versjon as (
  select id, 'infinity'::date as til_dato, navn, overordnet_id, resh_id, sektor, orgnr, her_id, kommunenummer
  from alle_enhet
  union all (
    select distinct on (h.enhet_id, h.til_dato) h.enhet_id, h.til_dato, coalesce(h.navn, e.navn),
      h.overordnet_id, coalesce(h.resh_id, e.resh_id), h.sektor, h.orgnr, h.her_id, h.kommunenummer
    from enhetshistorikk h
    join alle_enhet e on e.id = h.enhet_id
    order by h.enhet_id, h.til_dato, h.id)
)
select v.*, coalesce(lag(til_dato) over (partition by id order by til_dato) + 1, '-infinity') as fra_dato, e.kilde
from versjon v
join store.enhet e using (id)
