-- What earlier checks found, with when each finding was first seen and when it was gone.
create view funnhistorikk as
select f.regel, f.alvor, f.tabell, f.pasient_id, f.enhet_id, f.enhet_dato, f.forst_sett, f.rettet_tid
from ops.funn f
where ser_rad(f.pasient_id, f.enhet_id, f.enhet_dato, f.enhet_dato, false)
  and (ser_sperret() or not exists (
    select from derived.unntak u where u.tabell = f.tabell and u.id = split_part(f.rad_id, chr(31), 1) and u.sperret));

-- The records that had a `feil`, accepted or not, when the whole store was last checked.
create view siste_funn as
select f.regel, 'feil'::text as alvor, f.tabell, f.rad_id, f.pasient_id
from ops.kjent_feil f
where (ser_alle_enheter() or exists (select from pasient_enhet egen where egen.pasient_id = f.pasient_id))
  and (ser_enhet(f.enhet_id) or f.tabell = 'pasient') and ser_pasient(f.pasient_id)
  and (ser_sperret() or not exists (
    select from derived.unntak u where u.tabell = f.tabell and u.id = f.rad_id and u.sperret));

-- When the whole store was last checked, and whether an import has come since.
create view siste_kontroll as
select tid, innlesing_id < (select coalesce(max(id), 0) from ops.innlesing) as utdatert
from ops.feilkontroll;
