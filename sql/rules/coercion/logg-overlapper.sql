/*
title: Skjermingsperioder som overlapper
severity: advarsel
table: gjennomforing
source: HIS 80702 kap. 7.4.4
message: >-
  Perioden på vedtak {vedtak_id} starter {start_tid}, før den forrige er avsluttet. Tiden telles én
  gang.
action: Rett start eller slutt.
*/
select g.id as rad_id, g.vedtak_id, g.start_tid,
  max(coalesce(g.slutt_tid, 'infinity')) over (
    partition by g.vedtak_id order by g.start_tid, g.slutt_tid, g.id
    rows between unbounded preceding and 1 preceding) > g.start_tid as funn
from gjennomforing g
join vedtak v on v.id = g.vedtak_id
where v.vedtakstype like 'S%'
