-- One row a code. What the site has imported wins over what the program knows.
create view kode as
select distinct on (kodeverk, kode) kodeverk, kode, tekst, gyldig_fra, gyldig_til
from ops.kode
order by kodeverk, kode, innebygd;

create view kodekart as
select kodeverk, lokal_kode, kode, tekst from ops.kodekart;

create function kodetekst(liste text, verdi text) returns text language sql stable parallel safe
return (select tekst from kode where kodeverk = liste collate "C" and kode = verdi collate "C");
