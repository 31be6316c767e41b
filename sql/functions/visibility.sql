-- The one access filter: every view over patients' rows asks `ser_rad`, or a part of it.

-- Whether a unit was the user's on any of these days. A stay that goes on when its ward moves is
-- thus seen from both sides.
create function ser_sted(enhet text, fra date, til date) returns boolean language sql stable parallel safe
return ser_alle_enheter() or enhet = any(brukers_faste_enheter())
  or enhet = any(brukers_skiftende_enheter()) and innenfor(brukers_dager(), enhet, fra, til);

-- Whether the user is not held to other patients than this one.
create function ser_pasient(pasient text) returns boolean language sql stable parallel safe
return ser_alle_pasienter() or pasient collate "C" = any(brukers_pasienter());

-- Whether the user may see a patient's row that lies in a unit between two days.
create function ser_rad(pasient text, enhet text, fra date, til date, sperret boolean) returns boolean
language sql stable parallel safe
return (sperret is not true or ser_sperret()) and ser_pasient(pasient) and ser_sted(enhet, fra, til);
