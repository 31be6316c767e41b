/*
title: Rettslige grunnlag som overlapper
severity: advarsel
table: rettslig_grunnlag
source: HIS 80702 I6.190 og I6.202
message: Grunnlaget «{grunnlag}» gjelder fra {fra_tid}, mens et tidligere grunnlag {tidligere}.
action: Avslutt det forrige grunnlaget når det nye tar til.
*/
select id as rad_id, i_ord('9300', hjemmel) as grunnlag, fra_tid,
  case when forrige_til = 'infinity' then 'ikke er avsluttet' else 'gjelder til ' || vis(forrige_til) end
    as tidligere,
  forrige_til > fra_tid as funn
from (
  select id, hjemmel, fra_tid,
    max(coalesce(til_tid, 'infinity')) over (
      partition by pasient_id order by fra_tid, til_tid, id
      rows between unbounded preceding and 1 preceding) as forrige_til
  from grunnlag
  where not sidestilt
) g
