/*
title: Dagsorden
layout: agenda
rules: {areas: [coercion, site]}
columns:
  sak: {label: Sak, display: heading}
  pasient: {label: Pasient}
  pasient_id: {label: Pasient (id), display: data}
  tekst: {label: Hva}
sort: [sak_nr, nr]
*/
-- Each list is cut short, and says so, in order that the agenda fits on one page.
with sporsmal as (
  select pasient_id, pasient, pasientrekkefolge, bool_or(sperret) as sperret, min(vekt) as vekt, bool_or(ny) as ny,
    concat_ws(' ', tittel, case when count(*) > 1 then '×' || count(*) end,
      case when bool_or(ny) then to_char(min(coalesce(brudd_fra, dag)), '(DD.MM.YYYY)')
        else '(tatt opp ' || vis(min(tatt_opp)::date) || ')' end) as tekst
  from pakke_punkter
  where vist and (behandlet_dato is null or brudd_til > behandlet_dato)
  group by pasient_id, pasient, pasientrekkefolge, tittel
), linje (sak_nr, pasient_id, pasient, sperret, nr, tekst) as (
  select 1, pasient_id, pasient, bool_or(sperret),
    row_number() over (order by min(vekt), bool_or(ny) desc, count(*) desc, pasientrekkefolge),
    array_to_string((array_agg(tekst order by vekt, ny desc, tekst))[1:2], '; ')
      || case when count(*) > 2 then '; og ' || count(*) - 2 || ' til' else '' end
  from sporsmal
  group by pasient_id, pasient, pasientrekkefolge
  union all
  select 3, pasient_id, pasient, sperret, row_number() over (order by avvik desc, frist, pasientrekkefolge, type),
    kontroll || ' ' || vis(frist) || ' – ' || status
  from pakke_frister
  where type <> 'klage' and (avvik or status = 'Kommer')
  union all
  select 4, pasient_id, pasient, sperret, row_number() over (order by klageinstans = 'FY' is true, framsatt_tid, klage_id),
    concat_ws(', ', kodeord('{9275}', vedtakstype), 'framsatt ' || vis(framsatt_tid::date),
      'uavgjort etter ' || antall_i_ord(dager, 'dag', 'dager'), case klageinstans when 'FY' then 'hos statsforvalteren' end)
  from pakke_klager
  where klagestatus in ('KIB', 'KLU') and not fjernet
), sak (sak_nr, sak, plass, ingen, del) as (
  values (1, 'Alvorligst først', 8, 'Ingen kontrollpunkter står åpne.', 'Kontrollpunkter'),
    (2, 'Siden sist', null, null, null),
    (3, 'Frister', 4, 'Ingen frister kommer eller er oversittet.', 'Kontroller og frister'),
    (4, 'Uavgjorte klager', 4,
      case when 'klage' in (select tabell from levert_kolonne) then 'Ingen.' else 'Ukjent: klager er ikke levert.' end,
      'Klager på vedtak'),
    (5, 'Besøk og kontroll', null, null, null), (6, 'Mangler i dataene', null, null, null)
), alle (sak_nr, pasient_id, pasient, sperret, nr, tekst) as (
  select l.* from linje l join sak s using (sak_nr) where l.nr <= s.plass
  union all
  select s.sak_nr, null, null, false, 99,
    case when count(l.nr) = 0 then s.ingen else format('Og %s til. Se «%s».', count(l.nr) - s.plass, s.del) end
  from sak s
  left join linje l using (sak_nr)
  where s.plass is not null
  group by s.sak_nr, s.plass, s.ingen, s.del
  having count(l.nr) not between 1 and s.plass
  union all
  select 2, null, null, false, 1, concat_ws(' ',
    case
      when u.siden is not null then 'Regnet fra ' || vis(u.siden) || '.'
      when u.forrige_id is null then 'Det finnes ingen tidligere pakke for denne enheten.'
      else format('Forrige pakke gjaldt %s–%s og ble laget %s.', vis(u.forrige_fra), vis(u.forrige_til), vis(u.forrige_laget))
    end,
    format('Nytt: %s, %s vedtak, %s og %s.', antall_i_ord(p.nye, 'kontrollpunkt', 'kontrollpunkter'), n.vedtak,
      antall_i_ord(n.logg, 'loggføring', 'loggføringer'), antall_i_ord(n.klager, 'klage', 'klager')),
    case when n.sent + n.endret + n.fjernet > 0 then
      format('Registreringer som har kommet sent: %s, er endret: %s, er fjernet: %s.', n.sent, n.endret, n.fjernet)
    end,
    case when u.forrige_id is null and p.eldre > 0 then
      format('%s fra før perioden er ikke med; velg «Nytt siden» for å få alt.',
        antall_i_ord(p.eldre, 'kontrollpunkt', 'kontrollpunkter'))
    end,
    case when p.ubehandlet > 0 then
      format('%s fra tidligere pakker er ikke merket som behandlet.', antall_i_ord(p.ubehandlet, 'punkt', 'punkter'))
    end)
  from utgave u, (
    select count(*) filter (where vist and ny) as nye,
      count(*) filter (where not vist and dag < :from) as eldre,
      count(*) filter (where not vist and not ny and behandlet_dato is null) as ubehandlet
    from pakke_punkter
  ) p, (
    select count(*) filter (where hendelse = 'Ny' and tabell = 'vedtak') as vedtak,
      count(*) filter (where hendelse = 'Ny' and tabell = 'gjennomforing') as logg,
      count(*) filter (where hendelse = 'Ny' and tabell = 'klage') as klager,
      count(*) filter (where hendelse = 'Ny' and dato < :from) as sent,
      count(distinct (tabell, rad_id)) filter (where hendelse = 'Endret') as endret,
      count(distinct (tabell, rad_id)) filter (where hendelse in ('Fjernet', 'Slettet')) as fjernet
    from pakke_nytt
  ) n
  union all
  select 5, null, null, false, 1, format('%s skal få tilbud om samtale (§ 51). %s vedtak er ikke merket som kontrollert.',
    (select antall_i_ord(count(distinct pasient_id), 'pasient', 'pasienter') from pakke_besok),
    (select count(*) from pakke_ukontrollert))
  union all
  select 6, null, null, false, 1, coalesce(string_agg(kort, ' ' order by nr, kort), 'Ingen kjente mangler.')
  from (
    select nr, mangel || '.' as kort from pakke_mangler where nr > 1
    union all
    select 1, 'Ikke levert: ' || string_agg(ikke_levert, ', ' order by ikke_levert) || '.'
    from pakke_mangler having count(ikke_levert) > 0
  ) m
)
select sak_nr, sak, nr, pasient_id, sperret, tekst,
  pasient || case when pasient in ('Skjermet navn', 'Uten navn') then ' (' || pasient_id || ')' else '' end as pasient
from alle
join sak using (sak_nr)
