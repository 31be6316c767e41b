-- Legal bases without their historical copies. `sidestilt` ones may overlap others (I6.199-202).
create view grunnlag as
select g.*, vernform(g.hjemmel) as vernform,
  coalesce(g.grunnlag_status in ('51', '52'), false) as sidestilt
from rettslig_grunnlag g
where coalesce(g.grunnlag_status, '') not in ('11', '13');

-- Each decision with its legal basis: the one that it names, else the one in force at its start.
-- The basis belongs to the decision's protocol entry even when another unit recorded it, so it is
-- read from full_access, and only blocking hides it.
create view alle_vedtak_med_grunnlag as
select v.*, coalesce(n.id, g.id) as grunnlag_id, coalesce(n.pasient_id, g.pasient_id) as grunnlag_pasient_id,
  coalesce(n.hjemmel, g.hjemmel) as hjemmel, coalesce(n.vernform, g.vernform) as vernform,
  coalesce(n.fra_tid, g.fra_tid) as grunnlag_fra_tid, coalesce(n.til_tid, g.til_tid) as grunnlag_til_tid,
  coalesce(n.dognopphold, g.dognopphold) as dognopphold
from alle_vedtaksforlop v
left join full_access.grunnlag n on n.id = v.rettslig_grunnlag_id and (not n.sperret or ser_sperret())
left join lateral (
  select g.*
  from store.rettslig_grunnlag rad
  join full_access.grunnlag g using (id)
  where n.id is null and (not g.sperret or ser_sperret())
    and rad.pasient_id = any(
      v.pasient_id || array(select id from ops.sammenslaing where pasient_id = v.pasient_id))
    -- A decision that ends or moves the care belongs to the basis that it ends.
    and case
      when v.vedtakstype in ('O31', 'P31') or v.familie = 'E'
        then g.fra_tid < v.start_tid and coalesce(g.til_tid >= v.start_tid, true)
      else g.fra_tid <= v.start_tid and coalesce(g.til_tid > v.start_tid, true)
    end
  order by g.sidestilt, g.fra_tid desc, g.id
  limit 1
) g on true;

create view vedtak_med_grunnlag as
select * from alle_vedtak_med_grunnlag where not utkast and not fjernet;

-- Each basis for compulsory care, with the unbroken care that it is a part of. A change of unit or
-- of form starts no new care, and so no new deadlines; nor does a transfer of up to 24 hours.
-- The care is pieced together across all units before the user's access selects its parts.
create view verndel as
with ledd as (
  select g.id, g.pasient_id, g.enhet_id, g.sperret, g.hjemmel, g.vernform, g.dognopphold, g.fra_tid,
    g.til_tid, g.etablert_dato, g.gyldig_til_dato,
    case
      when lag(g.id) over tidligere is null then true
      when lag(g.grunnlag_status) over tidligere in ('23', '31', '41', '42') then true
      else g.fra_tid > max(coalesce(g.til_tid, 'infinity')) over tidligere + case
        when lag(g.grunnlag_status) over tidligere in ('16', '21') then interval '24 hours'
        else interval '1 minute'
      end
    end as nytt
  from full_access.grunnlag g
  where g.vernform is not null and coalesce(g.til_tid >= g.fra_tid, true)
  window tidligere as (
    partition by g.pasient_id, g.vernform order by g.fra_tid, g.id
    rows between unbounded preceding and 1 preceding)
), nummerert as (
  select *,
    count(*) filter (where nytt) over (partition by pasient_id, vernform order by fra_tid, id) as vern_nr
  from ledd
), hele as (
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
)
select *
from hele
where ser_enhet(enhet_id) and (not sperret or ser_sperret())
  and (ser_alle_pasienter() or pasient_id = any(brukers_pasienter()));
