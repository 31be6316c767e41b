-- Units with what they inherit, in stretches that end when the unit or one above it changes.
-- `rekkefolge` numbers them as an organisation chart is read, and `siste` is the last number beneath.
with strekning as (
  select distinct enhet_id, til_dato from derived.enhet_tre_periode
), arvet as (
  select s.enhet_id as id, max(t.fra_dato) as fra_dato, s.til_dato,
    max(t.avstand) as niva,
    (array_agg(o.id order by t.avstand desc))[1] as virksomhet_id,
    array_agg(i_dag.navn collate norsk || ' ' || o.id collate norsk order by t.avstand desc) as sti,
    (array_remove(array_agg(o.sektor order by t.avstand), null))[1] as sektor,
    (array_remove(array_agg(o.orgnr order by t.avstand), null))[1] as orgnr,
    (array_remove(array_agg(o.her_id order by t.avstand), null))[1] as her_id,
    (array_remove(array_agg(o.kommunenummer order by t.avstand), null))[1] as kommunenummer
  from strekning s
  join derived.enhet_tre_periode t on t.enhet_id = s.enhet_id and s.til_dato between t.fra_dato and t.til_dato
  join derived.enhetsversjon o on o.id = t.over_id and s.til_dato between o.fra_dato and o.til_dato
  join alle_enhet i_dag on i_dag.id = o.id
  group by s.enhet_id, s.til_dato
), nummerert as (
  select *, dense_rank() over (order by sti) as rekkefolge from arvet
), siste as (
  select sti[1:lengde] as sti, max(rekkefolge) as siste
  from nummerert, generate_series(1, cardinality(sti)) lengde
  group by 1
)
select n.id, v.navn, v.overordnet_id, v.resh_id, n.sektor, n.orgnr, n.her_id, n.kommunenummer,
  n.virksomhet_id, n.niva, n.rekkefolge, s.siste, e.nedlagt_dato, e.npr_enhetsnummer,
  e.naeringskode, e.avdelingskode, e.isf_refusjon, n.fra_dato, n.til_dato
from nummerert n
join derived.enhetsversjon v on v.id = n.id and n.til_dato between v.fra_dato and v.til_dato
join alle_enhet e on e.id = n.id
join siste s using (sti)
