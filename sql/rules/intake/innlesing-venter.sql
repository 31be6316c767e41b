/*
title: En innlesing venter på godkjenning
severity: advarsel
table: any
scope: none
source: Uttrekksformatet
message: >-
  Jobben {jobb} ville {tid} ha trukket tilbake {trukket} av {av} rader fra {kilde}. Ingenting av leveransen er lest
  inn, så dataene kan være utdaterte.
action: >-
  Kontroller uttrekket. Godkjenn eller forkast det under «Last opp», eller med
  «helserapport import --approve {nummer}».
examines: select from noe_lagret
*/
select tabell, null::text as rad_id, nummer, jobb, tid, kilde, trukket, av from holdt_innlesing
