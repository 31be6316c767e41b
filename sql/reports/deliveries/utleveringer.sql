/*
title: Utleveringer om pasienten
definition: >-
  Hva som er utlevert om hver pasient i perioden, til hvem og hvorfor: hver melding til NPR eller KPR
  som er laget eller sendt, og hver rapport der kontrollkommisjonen har fått se
  pasienten. Prøvekjøringer, og leveranser som venter på godkjenning, er ikke med. Velg én pasient for
  å svare på en innsynsbegjæring.
source: HIS 80507 kap. 6.4; HIS 80315 PL4.75
audience: [registry]
shows_blocked: [patient]
empty: Ingenting er utlevert i perioden.
columns:
  pasient_id: {label: Pasient-id}
  tid: {label: Utlevert}
  mottaker: {label: Til}
  innhold: {label: Hva}
  formal: {label: Formål}
  grunnlag: {label: Grunnlag}
  mate: {label: Hvordan}
  bruker: {label: Av}
  leveranse: {label: Leveranse}
  meldingstype: {label: Melding, display: data}
  lopenr: {label: Løpenr.}
sort: [pasient_id, "tid:desc", lopenr]
*/
select u.pasient_id, u.tid, u.sperret,
  'Folkehelseinstituttet, '
    || case u.register when 'npr' then 'Norsk pasientregister' else 'Kommunalt pasient- og brukerregister' end
    || case when u.produksjon then '' else ' (valideringstjenesten)' end as mottaker,
  format('%s for %s–%s: %s', u.meldingstype, vis(u.fra), vis(u.til),
    case when u.meldingstype like '%IDE' then 'personnummer'
    else (select string_agg(tabell || ' ' || antall, ', ' order by tabell)
          from (select tabell, count(*) as antall from unnest(u.tabeller) tabell group by 1) t)
    end) collate "default" as innhold,
  'Melding til nasjonalt helseregister' as formal,
  case u.register when 'npr' then 'Norsk pasientregisterforskriften § 2-1'
    else 'Forskrift om kommunalt pasient- og brukerregister' end as grunnlag,
  case when u.sendt then 'Elektronisk melding' else 'Fil' end as mate,
  u.bruker, u.leveranse_id as leveranse, u.meldingstype, u.lopenr
from utlevering u
-- The two times differ when the export was given --as-of, or was sent later.
where (u.tid::date between :from and :to or u.uttak_tid::date between :from and :to)
  and (:units is null or u.enheter && :units)
union all
select pasient_id, tid, sperret, 'Kontrollkommisjonen', 'Rapporten ' || emne,
  'Kontroll med bruk av tvang', 'Psykisk helsevernloven § 6-1',
  case handling when 'nedlasting' then 'Nedlasting' else 'Skjerm' end, bruker, null, null, null
from innsynslogg
where rolle = 'commission' and tid >= :from_tid and tid < :to_tid
  and (:units is null or pasient_id in (select pasient_id from pasient_enhet where enhet_id = any(:units)))
