-- Changes when one of these patients is made secret or, where that matters, has a row blocked.
-- A stored file is no longer handed out once it differs from what it was when the file was made.
-- Only the program itself can call it.
create function verneavtrykk(pasienter text[], med_sperring boolean) returns text language sql stable
return (
  select md5(coalesce(string_agg(vern, ' ' order by vern), ''))
  from (
    select concat_ws('/', id, hemmelig_navn, hemmelig_adresse) collate "C" as vern
    from alle_pasient
    where (hemmelig_navn or hemmelig_adresse) and id in (select unnest(pasienter))
    union all
    select u.tabell || '/' || u.id
    from derived.unntak u
    left join derived.sammenslaing s on s.id = u.pasient_id
    where med_sperring and u.sperret and not u.fjernet and not u.redigert_bort
      and coalesce(s.pasient_id, u.pasient_id) in (select unnest(pasienter))
  ) v
);
