-- Each ward stay with its place in an admission. A stay continues the patient's admission when it
-- starts at most 8 hours after an earlier one has ended; a stay without an end joins no later one.
--   forste, siste          whether the admission began here, and whether it ended or goes on here
--   innleggelse_ut_tid     the admission's end
--   neste_akutt_tid        when the patient's next acute admission began
with ledd as (
  select e.*,
    coalesce(
      inn_tid > interval '8 hours'
        + max(greatest(inn_tid, ut_tid)) filter (where ut_tid is not null) over tidligere,
      true) as forste
  from episode e
  where type = 'opphold'
  window tidligere as (
    partition by pasient_id order by inn_tid, ut_tid, id
    rows between unbounded preceding and 1 preceding)
), nummerert as (
  select *,
    count(*) filter (where forste) over (
      partition by pasient_id order by inn_tid, ut_tid, id rows unbounded preceding) as innleggelse_nr
  from ledd
), hele as (
  select *,
    row_number() over bakfra = 1 as siste,
    first_value(ut_tid) over bakfra as innleggelse_ut_tid,
    min(inn_tid) filter (where forste and hastegrad = '1') over (
      partition by pasient_id order by innleggelse_nr desc
      groups between unbounded preceding and 1 preceding) as neste_akutt_tid
  from nummerert
  window bakfra as (
    partition by pasient_id, innleggelse_nr order by ut_tid desc, inn_tid desc, id desc)
)
select * from hele
