-- Units with what they inherit. `rekkefolge` numbers them as an organisation chart is read, and
-- `siste` is the number of the last unit beneath.
with arvet as (
  select t.enhet_id as id,
    max(t.avstand) as niva,
    (array_agg(o.id order by t.avstand desc))[1] as virksomhet_id,
    array_agg(o.navn collate norsk || ' ' || o.id collate norsk order by t.avstand desc) as sti,
    (array_remove(array_agg(o.sektor order by t.avstand), null))[1] as sektor,
    (array_remove(array_agg(o.orgnr order by t.avstand), null))[1] as orgnr,
    (array_remove(array_agg(o.her_id order by t.avstand), null))[1] as her_id,
    (array_remove(array_agg(o.kommunenummer order by t.avstand), null))[1] as kommunenummer
  from derived.enhet_tre t
  join alle_enhet o on o.id = t.over_id
  group by t.enhet_id
), nummerert as (
  select *, row_number() over (order by sti) as rekkefolge from arvet
), siste as (
  select t.over_id as id, max(n.rekkefolge) as siste
  from derived.enhet_tre t
  join nummerert n on n.id = t.enhet_id
  group by t.over_id
)
select e.id, e.navn, e.overordnet_id, e.resh_id, n.sektor, n.orgnr, n.her_id, n.kommunenummer,
  n.virksomhet_id, n.niva, n.rekkefolge, s.siste
from alle_enhet e
join nummerert n using (id)
join siste s using (id)
