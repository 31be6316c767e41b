-- Each ward stay with its place in an admission; day treatment is neither. A stay continues the
-- patient's admission when it starts at most 8 hours after an earlier one has ended. A stay without
-- an end joins no later one.
--   forste, siste          whether the admission began here, and whether it ended or goes on here
--   sikre_tider            false when a time is implausible: the stay then has no length
--   forrige_ut_tid         the latest end among the patient's earlier stays
--   innleggelse_inn_tid    the admission's start; innleggelse_ut_tid: its end
--   neste_inn_tid          when the patient's next admission began; also the next acute one, and the next of unknown urgency
-- By patient: pasient_id
with ledd as (
  select e.*, sikre_tider,
    max(greatest(inn_tid, case when sikre_tider then ut_tid end)) filter (where ut_tid is not null) over tidligere
      as forrige_ut_tid
  from episode e, lateral (select rimelig(urimelige_datoer, 'inn_tid', 'ut_tid')) r (sikre_tider)
  where type = 'opphold' and coalesce(omsorgsniva, '') not in ('2', '3')
  window tidligere as (
    partition by pasient_id order by inn_tid, ut_tid, id
    rows between unbounded preceding and 1 preceding)
), nummerert as (
  select *, count(*) filter (where forste) over hittil as innleggelse_nr,
    max(inn_tid) filter (where forste) over hittil as innleggelse_inn_tid
  from ledd, lateral (select coalesce(inn_tid > forrige_ut_tid + interval '8 hours', true)) f (forste)
  window hittil as (partition by pasient_id order by inn_tid, ut_tid, id rows unbounded preceding)
), hele as (
  select *,
    row_number() over bakfra = 1 as siste,
    first_value(ut_tid) over bakfra as innleggelse_ut_tid,
    min(inn_tid) over senere as neste_inn_tid,
    min(inn_tid) filter (where forste and hastegrad = '1') over senere as neste_akutt_tid,
    min(inn_tid) filter (where forste and hastegrad is null) over senere as neste_uten_hastegrad_tid
  from nummerert
  window bakfra as (
    partition by pasient_id, innleggelse_nr order by ut_tid desc, inn_tid desc, id desc),
    senere as (
      partition by pasient_id order by innleggelse_nr desc groups between unbounded preceding and 1 preceding)
)
select h.*, p.dodsdato
from hele h
left join derived.person p on p.id = h.pasient_id
