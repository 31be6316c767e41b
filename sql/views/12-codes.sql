-- A code's meanings over time. What the site has imported replaces what the program knows, and a
-- later import corrects a version with the same first day.
create view kodeversjon as
select distinct on (kodeverk, kode, gyldig_fra) kodeverk, kode, tekst, gyldig_fra, gyldig_til
from ops.kode k
where not innebygd
  or not exists (select from ops.kode egen
                 where (egen.kodeverk, egen.kode) = (k.kodeverk, k.kode) and not egen.innebygd)
order by kodeverk, kode, gyldig_fra, id desc;

-- One row a code, with its latest meaning.
create view kode as
select distinct on (kodeverk, kode) kodeverk, kode, tekst, gyldig_fra, gyldig_til
from ops.kode
order by kodeverk, kode, innebygd, gyldig_fra desc nulls last, id desc;

create view kodekart as
select kodeverk, lokal_kode, kode, tekst from ops.kodekart;

create function kodetekst(liste text, verdi text) returns text language sql stable parallel safe
return (select tekst from kode where kodeverk = liste collate "C" and kode = verdi collate "C");

-- What the code meant on a day.
create function kodetekst(liste text, verdi text, dag date) returns text
language sql stable parallel safe
return (
  select tekst from kodeversjon
  where kodeverk = liste collate "C" and kode = verdi collate "C"
    and coalesce(gyldig_fra, dag) <= dag
  order by gyldig_fra desc nulls last limit 1);

create function kode_gjaldt(lister text[], verdi text, dag date) returns boolean
language sql stable parallel safe
return exists (
  select from kodeversjon
  where kodeverk = any(lister collate "C") and kode = verdi collate "C"
    and dag between coalesce(gyldig_fra, dag) and coalesce(gyldig_til, dag));

-- The diagnosis codes, whose list each row names for itself.
create view klassifikasjonskode (tabell, rad_id, kolonne, verdi, kodeverk) as
select 'tilstand', id, 'kode', kode, 'ICD-10' collate "C"
from tilstand
where coalesce(kodeverk, case when akse in ('5', '6') then 'B' else 'D' end) = 'D'
union all
select 'diagnose', id, 'kode', kode, kodeverk from diagnose;

-- Lets a rule skip reading every table when no row has an unknown status.
create view ukjent_status as
select tabell from ops.uplassert where ukjent_status > 0;
