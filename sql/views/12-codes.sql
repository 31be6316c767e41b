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

-- The site's local codes, each with the official code that it counts as.
create view kodekart as
select kodeverk, lokal_kode, kode, tekst from ops.kodekart;

-- The ways in which a list may have a code: ICD-10 is published both with and without the stop.
create function skrivemater(liste text, verdi text) returns text[] language sql immutable parallel safe
return case liste
  when 'ICD-10' then array[verdi, icd10_skrivemate(verdi), replace(icd10_skrivemate(verdi), '.', '')]
  else array[verdi]
end;

-- A code's latest text in a list.
create function kodetekst(liste text, verdi text) returns text language sql stable parallel safe
return (
  select tekst from kode
  where kodeverk = any(array[liste, case liste when '3402' then 'utenfor-kommune' end] collate "C")
    and kode = any(skrivemater(liste, verdi) collate "C")
  order by kodeverk, kode limit 1);

-- What the code meant on a day.
create function kodetekst(liste text, verdi text, dag date) returns text
language sql stable parallel safe
return (
  select tekst from kodeversjon
  where kodeverk = liste collate "C" and kode = any(skrivemater(liste, verdi) collate "C")
    and coalesce(gyldig_fra, dag) <= dag
  order by gyldig_fra desc nulls last limit 1);

-- Whether a code was valid on a day in any of these lists.
-- The version that had started last decides, so an undated list cannot revive an ended code.
create function kode_gjaldt(lister text[], verdi text, dag date) returns boolean
language sql stable parallel safe
return exists (
  select from (
    select distinct on (kodeverk) gyldig_til from kodeversjon
    where kodeverk = any(lister collate "C") and kode = verdi collate "C"
      and coalesce(gyldig_fra, dag) <= dag
    order by kodeverk, gyldig_fra desc nulls last) v
  where dag <= coalesce(gyldig_til, dag));

-- The diagnosis codes, whose list each row names for itself.
create view klassifikasjonskode (tabell, rad_id, kolonne, verdi, kodeverk) as
select tabell, id, 'kode', kode, 'ICD-10' collate "C"
from (
  select 'tilstand' as tabell, id, kode, akse, kodeverk from tilstand
  union all select 'henvisningstilstand', id, kode, akse, kodeverk from henvisningstilstand
) t
where coalesce(kodeverk, case when akse in ('5', '6') then 'B' else 'D' end) = 'D'
  -- BUP's own codes for an axis with no finding, or too little information, such as 1000 and 1999.
  and (akse is null or kode not in (akse || '000', akse || '999'))
union all
select 'diagnose', id, 'kode', kode, kodeverk from diagnose;

-- The lists that stored rows use, and that the site has yet to import.
create view kodeverk_uten_liste (kodeverk, navn) as
select kodeverk, navn
from (values ('ICD-10', 'ICD-10'), ('ICPC-2', 'ICPC-2'), ('3402', 'kommunenummer')) l (kodeverk, navn)
where not exists (select from ops.kode k where k.kodeverk = l.kodeverk)
  and case l.kodeverk
    when '3402' then exists (
      select from identitet where kommunenummer is not null
      union all select from alle_enhet where kommunenummer is not null
      union all select from episode where bostedskommune is not null)
    else exists (select from klassifikasjonskode k where k.kodeverk = l.kodeverk)
  end;
