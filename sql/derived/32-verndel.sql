-- Each basis for compulsory care, with the unbroken care that it is a part of. A change of unit or
-- of form starts no new care, and so no new deadlines. Nor does a gap of up to 24 hours, unless the
-- status, a decision or another basis in the gap says that the care ended.
-- By patient: pasient_id
-- With: index (pasient_id, vernform, vern_nr, fra_tid)
-- With: index (pasient_id, vern_etablert_dato, fra_tid) where forste
with g as materialized (
  select id, pasient_id, enhet_id, sperret, hjemmel, vernform(hjemmel) as vernform, dognopphold, fra_tid,
    til_tid, etablert_dato, gyldig_til_dato, grunnlag_status
  from rettslig_grunnlag
  where coalesce(grunnlag_status, '') not in ('11', '13') and coalesce(til_tid >= fra_tid, true)
), hendelse (id, pasient_id, fra_tid, skille_tid) as (
  select id, pasient_id, fra_tid, case when vernform is null then fra_tid end
  from g
  where vernform is not null or coalesce(grunnlag_status, '') not in ('51', '52')
  union all
  -- Care may be decided up to a day after it began.
  select null, pasient_id, tid - case when vedtakstype like '_1_' then interval '24 hours' else '0' end, tid
  from vedtak, least(vedtatt_tid, iverksatt_tid) tid
  where vedtakstype in ('O11', 'O12', 'P11', 'P12', 'O31', 'P31') and tid is not null
), forrige as (
  select g.*, s.skille_tid, lag(g.enhet_id) over tidligere as forrige_enhet_id,
    lag(g.grunnlag_status) over tidligere as forrige_status,
    max(coalesce(g.til_tid, 'infinity')) over tidligere as forrige_til_tid
  from g
  join (
    select id, max(skille_tid) over (partition by pasient_id order by fra_tid) as skille_tid from hendelse
  ) s using (id)
  where g.vernform is not null
  window tidligere as (
    partition by g.pasient_id, g.vernform order by g.fra_tid, g.id
    rows between unbounded preceding and 1 preceding)
), ledd as (
  select *,
    case
      when forrige_til_tid is null or forrige_status in ('23', '31', '42') then true
      when fra_tid > forrige_til_tid + interval '24 hours' then true
      when forrige_status in ('16', '21') then false
      when fra_tid <= forrige_til_tid + interval '1 minute' and forrige_status is distinct from '41' then false
      -- A new decision on observation does not give ten new days.
      when vernform = 'TO' and forrige_status is distinct from '41' and fra_tid <= forrige_til_tid + interval '1 hour'
        then false
      when forrige_status = '15' or skille_tid >= least(forrige_til_tid, fra_tid) - interval '1 hour' then true
      -- Some systems record a move between wards as a discharge.
      when forrige_status = '41' then enhet_id = forrige_enhet_id or fra_tid > forrige_til_tid + interval '1 hour'
      else false
    end as nytt
  from forrige
), nummerert as (
  select id, pasient_id, enhet_id, sperret, hjemmel, vernform, dognopphold, fra_tid, til_tid, etablert_dato,
    gyldig_til_dato, nytt,
    count(*) filter (where nytt) over (partition by pasient_id, vernform order by fra_tid, id) as vern_nr
  from ledd
)
select n.*, min(fra_tid) over vern as vern_fra_tid,
  nullif(max(coalesce(til_tid, 'infinity')) over vern, 'infinity') as vern_til_tid,
  min(least(etablert_dato, fra_tid::date)) over vern as vern_etablert_dato,
  max(gyldig_til_dato) over vern as vern_gyldig_til_dato,
  lead(fra_tid) over vern as neste_fra_tid,
  row_number() over vern = 1 as forste
from nummerert n
window vern as (
  partition by pasient_id, vernform, vern_nr order by fra_tid, id
  rows between unbounded preceding and unbounded following)
