/*
audience: [leader, registry]
parameters:
  sektor:
    label: Sektor
    type: codes
    choices: [PHV, BUP, TSB]
    help: Bare enheter i disse sektorene.
# Only a unit that has changed sector costs a look-up by day.
where: >-
  :sektor is null or enhet_id in (select id from enhet_periode where sektor = any(:sektor))
  and (enhet_id not in (select id from enhet_periode where coalesce(sektor, '') <> all(:sektor))
    or exists (select from enhet_periode e where e.id = r.enhet_id and e.sektor = any(:sektor)
      and r.enhet_dato between e.fra_dato and e.til_dato))
warning: >-
  select 'Noen episoder eller henvisninger hører til enheter uten sektor, og er ikke med. Oppgi sektor i tabellen enhet.'
  where :sektor is not null and mangler_sektor(:units, :from, :to)
group:
  enhet_id: {label: Enhet}
*/
