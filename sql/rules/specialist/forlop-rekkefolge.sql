/*
title: Hendelsene i forløpet kommer i feil rekkefølge
severity: advarsel
table: forlopshendelse
source: kodeverk 9329, kode 102, 106, 208, 211, 221-223 og 225
message: >-
  Hendelsen av type {type} ({tid}) {hva}.
action: >-
  Rett tidspunktet, eller registrer hendelsen som mangler.
*/
-- Days are compared, since many events are recorded without the time of day.
select *, hva is not null as funn
from (
  select id as rad_id, type, tid, case
      when type in ('A', 'M', 'X') and nummer > 1 then 'er registrert tidligere i forløpet'
      when dag > slutt then 'kommer etter at forløpet er avsluttet'
      when dag < start and type <> 'P' then 'kommer før forløpet startet'
      when type = 'C' and coalesce(mote > dag, true) then 'har ikke noe første fremmøte (M) før seg'
      when type in ('M', 'P') and dag > beslutning then 'kommer etter den kliniske beslutningen (C)'
      when type in ('E', 'F') and coalesce(beslutning > dag, true) then 'har ingen klinisk beslutning (C) før seg'
    end as hva
  from (
    select id, type, tid, tid::date as dag,
      row_number() over (partition by pakkeforlop_id, type order by tid, id) as nummer,
      min(tid::date) filter (where type = 'A') over forlop as start,
      min(tid::date) filter (where type = 'M') over forlop as mote,
      min(tid::date) filter (where type = 'C') over forlop as beslutning,
      min(tid::date) filter (where type = 'X') over forlop as slutt
    from forlopshendelse
    window forlop as (partition by pakkeforlop_id)
  ) h
) r
