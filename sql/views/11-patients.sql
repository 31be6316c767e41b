-- Every approved patient record, current or earlier; `pasient_id` is the one that it counts as.
create view identitet as
select p.*,
  case when p.personnummer is not null then coalesce(p.id_type, nummertype(p.personnummer)) end
    as nummertype,
  coalesce(p.id_type = '3' or nummertype(p.personnummer) = '3', false) as er_h_nummer
from alle_pasient p
-- Anti-joins, here and below: the planner guesses far too few rows for the plain conditions.
where not exists (
  select from derived.unntak x
  where x.tabell = 'pasient' and x.id = p.id and (x.utkast or x.redigert_bort));

-- One row a person. Print `navn` and `ident`, which are marked as K4.7 and K6.28 require.
create view pasient as
select i.*,
  case
    when i.hemmelig_navn then 'Skjermet navn'
    else nullif(concat_ws(', ', i.etternavn, i.fornavn), '')
      || case when i.fiktivt_navn then ' (fiktivt navn)' else '' end
  end collate norsk as navn,
  i.personnummer || case
    when i.er_h_nummer then ' (H-nummer)'
    when i.nummertype = '12' then ' (FH-nummer)'
    else ''
  end as ident
from identitet i
where not exists (select from derived.sammenslaing s where s.id = i.id);

-- The same people as in `pasient`, without names or numbers, and quicker to read.
create view person as
select * from derived.person p
where (not sperret or ser_sperret()) and ser_pasient(id)
  and (ser_alle_enheter() or exists (select from pasient_enhet egen where egen.pasient_id = p.id));

-- Group memberships. A new one ends the patient's previous one of the same type.
create view gruppemedlem as
select g.pasient_id, g.gruppe, g.fra_dato,
  least(g.til_dato, (
    select min(neste.fra_dato) - 1
    from statistikkgruppe neste
    where neste.pasient_id = g.pasient_id and neste.gruppetype = g.gruppetype
      and neste.fra_dato > g.fra_dato
  )) as til_dato
from statistikkgruppe g;

-- Where each person lived, in stretches that cover all time. The last is the present.
create view bosted_periode as
with tidligere as (
  select distinct on (pasient_id, til_dato) pasient_id, til_dato, kommunenummer, bydel
  from bostedshistorikk
  order by pasient_id, til_dato, id
)
select pasient_id,
  coalesce(lag(til_dato) over (partition by pasient_id order by til_dato) + 1, '-infinity') as fra_dato,
  til_dato, kommunenummer, bydel
from tidligere
union all
select p.id, coalesce(t.til_dato + 1, '-infinity'), 'infinity', p.kommunenummer, p.bydel
from pasient p
left join (select pasient_id, max(til_dato) as til_dato from tidligere group by 1) t on t.pasient_id = p.id;
