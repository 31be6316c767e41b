/*
title: Nytt, endret og fjernet
rules: {areas: [coercion, site]}
columns:
  emne: {label: Emne}
*/
-- What no earlier packet has shown is taken if it came after the previous one, or is dated between
-- the start of the first and the end of this one.
with ny as materialized (
  select r.*, i.tid as mottatt_tid, s.dag
  from tvangsrad r
  cross join utgave u
  join innlesing i on i.id = r.forste_innlesing
  cross join lateral plassdag(r.enhet_dato, r.enhet_til_dato, r.dato) s (dag)
  where under_enhet(:unit, r.enhet_id, s.dag)
    and not (r.tabell = 'rettslig_grunnlag' and r.kode ~ '^LP(1[.]1|9)')
    and case
      when u.siden is not null then i.tid >= u.siden
      else coalesce(r.dato between u.forste_fra and :to, true) or i.id > u.forrige_innlesing
    end
    and not exists (
      select from husket h where u.siden is null and (h.tabell, h.rad_id, h.emne) = (r.tabell, r.rad_id, 'ny'))
), uvist as materialized (
  select e.*, i.tid as mottatt_tid, u.siden is not null or i.id > u.forste_innlesing as siden_sist
  from tidligere_verdi e
  cross join utgave u
  join innlesing i on i.id = e.innlesing_id
  where e.tabell not in ('rusvedtak', 'rusklage')
    and (under_enhet(:unit, e.enhet_id, e.enhet_dato) or under_enhet(:unit, e.tidligere_enhet_id, e.tidligere_enhet_dato))
    and coalesce(i.tid >= u.siden, true)
    and not exists (
      select from husket h
      where u.siden is null and (h.tabell, h.rad_id, h.emne) = (e.tabell, e.rad_id, 'endring ' || e.innlesing_id))
), hendelse as (
  select e.*, s.*, om_status(e.tidligere ->> 'status') as status_for, om_status(e.ny ->> 'status') as status_etter
  from uvist e
  cross join utgave u
  cross join lateral (
    select e.ny is not null and under_enhet(:unit, e.enhet_id, e.enhet_dato) as her,
      coalesce(e.tidligere ->> 'start_tid', e.tidligere ->> 'framsatt_tid', e.tidligere ->> 'gitt_tid',
        e.tidligere ->> 'iverksatt_tid', e.tidligere ->> 'vedtatt_tid', e.tidligere ->> 'fra_tid')::timestamptz as fra_tid
  ) s
  where (e.tabell <> 'rettslig_grunnlag' or e.tidligere ->> 'hjemmel' !~ '^LP(1[.]1|9)' or 'hjemmel' = any(e.endrede))
    and (e.siden_sist or coalesce(s.fra_tid::date, e.tidligere_enhet_dato) between u.forste_fra and :to)
), endring as (
  select e.*, v.*, e.status_etter !~ '^(godkjent|utkast)' and e.status_etter <> e.status_for as borte
  from hendelse e
  cross join lateral (
    select string_agg(etikett || ': ' || foer, e'\n' order by nr) as tidligere_tekst,
      string_agg(etikett || ': ' || etter, e'\n' order by nr) as ny_tekst, bool_or(overskrevet) as overskrevet
    from (
      select f.nr, f.etikett, om_verdi(e.tidligere -> f.kolonne, f.type, f.kodeverk, f.viser_til),
        om_verdi(e.ny -> f.kolonne, f.type, f.kodeverk, f.viser_til), e.tidligere -> f.kolonne <> 'false'
      from felt f
      where e.her and f.tabell = e.tabell and f.kolonne = any(e.endrede)
      union all
      select -1, 'Status', e.status_for, e.status_etter, e.status_for <> 'utkast' or e.status_etter <> 'godkjent'
      where e.her and e.status_for <> e.status_etter
      union all
      select -1, 'Enhet', vis_enhet(e.tidligere_enhet_id, e.tidligere_enhet_dato), 'utenfor utvalget', true
      where not e.her and e.endrede && '{enhet_id,vedtak_id,iverksatt_tid,vedtatt_tid,fra_tid}'
    ) v (nr, etikett, foer, etter, overskrevet)
  ) v
  -- Filling in a record that is itself new is no news.
  where v.ny_tekst is not null
    and not exists (select from ny where (ny.tabell, ny.rad_id) = (e.tabell, e.rad_id) and v.overskrevet is not true)
), alle (hendelse, tabell, rad_id, emne, pasient_id, enhet_id, enhet_dato, sperret, utkast, fjernet, vedtak_id,
  dato, gjelder, mottatt_tid, tidligere, ny) as (
  select 'Ny', tabell, rad_id, 'ny', pasient_id, enhet_id, dag, sperret, utkast, fjernet, vedtak_id, dato,
    om_rad(tabell, kode, fra_tid, til_tid, tekst), mottatt_tid, null, null
  from ny
  union all
  select case when e.borte then 'Fjernet' else 'Endret' end, e.tabell, e.rad_id, 'endring ' || e.innlesing_id,
    e.pasient_id, case when e.her then e.enhet_id else e.tidligere_enhet_id end,
    case when e.her then e.enhet_dato else e.tidligere_enhet_dato end, e.sperret, false, false,
    case e.tabell when 'vedtak' then e.rad_id else e.tidligere ->> 'vedtak_id' end, e.fra_tid::date,
    om_rad(e.tabell,
      coalesce(e.tidligere ->> 'vedtakstype', e.tidligere ->> 'hjemmel', e.tidligere ->> 'mottaker', e.tidligere ->> 'type',
        (select vedtakstype from alle_vedtak where id = (e.tidligere ->> 'vedtak_id') collate "C")),
      e.fra_tid, coalesce(e.tidligere ->> 'opphort_tid', e.tidligere ->> 'slutt_tid', e.tidligere ->> 'til_tid')::timestamptz,
      concat_ws(' ', e.tidligere ->> 'legemiddel', e.tidligere ->> 'dose')),
    e.mottatt_tid, e.tidligere_tekst, e.ny_tekst
  from endring e
  union all
  select 'Slettet', h.tabell, h.rad_id, 'slettet', null, null, null, false, false, false, null, null,
    concat_ws(' ', coalesce(nullif(om_rad(h.tabell, null, null, null, null), ''), 'Vedtak'),
      'som stod i pakken av', vis(min(h.laget)::date) || ', er slettet for godt'), null, null, null
  from husket h
  where h.slettet and ser_alle_pasienter() and :patient is null
  group by h.tabell, h.rad_id
  having not bool_or(h.emne = 'slettet')
  union all
  -- A decision goes without any change of its own when its patient is removed.
  select 'Fjernet', h.tabell, h.rad_id, 'borte', null, null, null, false, false, false, null, null,
    'Vedtak som stod i pakken av ' || vis(min(h.laget)::date) || ', er borte: pasienten er fjernet eller enheten flyttet',
    null, null, null
  from husket h
  where h.tabell = 'vedtak' and h.vist and not h.slettet and ser_alle_pasienter() and ser_sperret() and :patient is null
    and not exists (select from alle_vedtak v where v.id = h.rad_id)
  group by h.tabell, h.rad_id
  having not bool_or(h.emne = 'borte') and not exists (
    select from tidligere_verdi e
    where (e.tabell, e.rad_id) = (h.tabell, h.rad_id) and (e.ny is null or e.ny ->> 'status' in ('83', 'trukket')))
)
select a.*, p.*, vis_enhet(a.enhet_id, a.enhet_dato) as enhet, null::text as avtrykk, true as vist, true as husk,
  coalesce(a.dato between :from and :to, false) as i_perioden
from alle a
left join lateral vis_pasient(a.pasient_id) p on true
where :patient is null or a.pasient_id = :patient
