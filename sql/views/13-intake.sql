-- What imports could not read, one row an id; two rows in conflict are one thing to mend. A rejected
-- row has no unit, so only a user whose access has no limits is told its id and file.
create view avvist_rad as
select distinct on (a.tabell, a.kilde, a.rad_id, case when a.rad_id is null then a.id end)
  id as nummer, tid, tabell, kilde, linje, arsak,
  case when alt.synlig then uten_personnummer(rad_id) end as rad_id,
  case when alt.synlig then regexp_replace(fil, '^.*[/\\]', '') end as fil,
  case when alt.synlig then uten_personnummer(frafalt) when frafalt is not null then 'frafalt' end as frafalt
from ops.avvist_rad a
cross join (
  select ser_alle() and ser_personer()
) alt (synlig)
order by a.tabell, a.kilde, a.rad_id, case when a.rad_id is null then a.id end, a.frafalt is not null, a.id;

-- The imports, by number, with their time and source.
create view innlesing as
select id, tid, kilde from ops.innlesing;

-- The columns that each source has ever delivered.
create view levert_kolonne as
select kilde, tabell, kolonne from ops.levert_kolonne;

-- Each table that keeps a job's import waiting for approval.
create view holdt_innlesing as
select h.id as nummer, h.tid, h.jobb, h.kilde, t.tabell, t.trukket, t.av
from ops.holdt_innlesing h join ops.holdt_tabell t on t.holdt_id = h.id;
