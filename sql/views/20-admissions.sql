-- A transfer is a transfer whoever asks, so stays are joined before the user's access is applied.
create view opphold as
select *
from derived.opphold
where (not sperret or ser_sperret())
  and (ser_alle_enheter() or enhet_id in (select unnest(brukers_enheter())))
  and (ser_alle_pasienter() or pasient_id = any(brukers_pasienter()));

-- An admission, as its first ward stay.
create view innleggelse as
select * from opphold where forste;

-- An admission that has ended, as its last ward stay.
create view utskrivning as
select *, coalesce(uttilstand in ('2', '3'), false) as dod
from opphold
where siste and ut_tid is not null;
