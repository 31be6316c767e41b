-- Changes when one of these patients is made secret or, where that matters, has a row blocked.
-- A stored file is no longer handed out once it differs from what it was when the file was made.
create function verneavtrykk(pasienter text[], med_sperring boolean) returns text language sql stable
return (
  select md5(coalesce(string_agg(vern, ' ' order by vern), ''))
  from (
    select concat_ws('/', id, hemmelig_navn, hemmelig_adresse) collate "C" as vern
    from alle_pasient
    where (hemmelig_navn or hemmelig_adresse) and id in (select unnest(pasienter))
    union all
    select tabell || '/' || id
    from alle_rader
    where med_sperring and sperret and pasient_id in (select unnest(pasienter))
  ) v
);
