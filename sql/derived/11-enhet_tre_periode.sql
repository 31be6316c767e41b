-- Each unit paired with itself and every unit above it, for the days on which it lay beneath that
-- unit. A cycle ends where it repeats.
with recursive opp (enhet_id, over_id, avstand, fra_dato, til_dato, neste_id, sti) as (
  select id, id, 0, fra_dato, til_dato, overordnet_id, array[id] from derived.enhetsversjon
  union all
  select opp.enhet_id, over.id, opp.avstand + 1, greatest(opp.fra_dato, over.fra_dato),
    least(opp.til_dato, over.til_dato), over.overordnet_id, opp.sti || over.id
  from opp
  join derived.enhetsversjon over
    on over.id = opp.neste_id and over.fra_dato <= opp.til_dato and opp.fra_dato <= over.til_dato
  where over.id <> all (opp.sti)
)
select enhet_id, over_id, avstand, fra_dato, til_dato from opp
