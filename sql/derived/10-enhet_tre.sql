-- Each unit paired with itself and every unit above it. A cycle ends where it repeats.
with recursive opp (enhet_id, over_id, avstand, sti) as (
  select id, id, 0, array[id] from alle_enhet
  union all
  select opp.enhet_id, over.id, opp.avstand + 1, opp.sti || over.id
  from opp
  join alle_enhet e on e.id = opp.over_id
  join alle_enhet over on over.id = e.overordnet_id
  where over.id <> all (opp.sti)
)
select enhet_id, over_id, avstand from opp
