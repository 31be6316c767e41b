-- The number that the site says a registry already knows a person by. Any of the person's records
-- can give it, the current one first.
create view overtatt_pasientnummer as
select distinct on (register, pasient_id) register, pasient_id, nummer collate "C"
from identitet i
cross join lateral (values
  ('npr' collate "C", npr_pasientnummer),
  ('iplos', regexp_replace(iplos_personnummer, '^0+(?=.)', ''))) n (register, nummer)
where nummer is not null and (npr_pasientnummer is not null or iplos_personnummer is not null)
order by register, pasient_id, id <> pasient_id, id;

-- Each unit's institution: the highest unit above it that has an organisation number.
create view enhet_institusjon as
select distinct on (t.enhet_id) t.enhet_id, o.orgnr
from enhet_tre t
join alle_enhet o on o.id = t.over_id and o.orgnr is not null
order by t.enhet_id, t.avstand desc;

-- For each patient and unit: the number that the site has given, the one that was last sent, and the
-- one of those that counts. What has gone to production never changes.
create view nummeroversikt as
with pasienter as (
  select distinct on (register, pasient_id) register, pasient_id, nummer, produksjon
  from ops.sendt_pasientnummer
  where ser_personer() and pasient_id in (select id from person)
  order by register, pasient_id, produksjon desc, leveranse_id desc
), enheter as (
  select distinct on (s.enhet_id) s.enhet_id, s.nummer, s.produksjon
  from ops.sendt_enhetsnummer s
  left join enhet_institusjon i on i.enhet_id = s.enhet_id
  order by s.enhet_id, s.orgnr is distinct from i.orgnr, s.produksjon desc, s.leveranse_id desc
)
select *, case when produksjon then sendt else oppgitt end as gjeldende,
  case when tabell = 'enhet' then 'npr_enhetsnummer' when register = 'npr' then 'npr_pasientnummer'
    else 'iplos_personnummer' end as kolonne
from (
  select register, 'pasient', pasient_id, o.nummer, s.nummer, coalesce(s.produksjon, false)
  from overtatt_pasientnummer o
  full join pasienter s using (register, pasient_id)
  union all
  select 'npr', 'enhet', e.id, e.npr_enhetsnummer, s.nummer, coalesce(s.produksjon, false)
  from alle_enhet e
  left join enheter s on s.enhet_id = e.id
) n (register, tabell, rad_id, oppgitt, sendt, produksjon);
