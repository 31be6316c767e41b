/*
title: Vedtak som viser til et grunnlag som ikke gjaldt
severity: advarsel
table: vedtak
source: HIS 80702 I6.234
message: Vedtaket startet {start_tid}, men grunnlaget {grunnlag_id} {avvik}.
action: Knytt vedtaket til riktig grunnlag, eller rett tidspunktene.
*/
select id as rad_id, start_tid, grunnlag_id, avvik, avvik is not null as funn
from vedtak_med_grunnlag, lateral (
  select case
    when grunnlag_pasient_id <> pasient_id then 'tilhører en annen pasient'
    when start_tid < grunnlag_fra_tid then 'gjaldt først fra ' || vis(grunnlag_fra_tid)
    when start_tid > grunnlag_til_tid then 'opphørte ' || vis(grunnlag_til_tid)
  end as avvik
) a
where familie in ('S', 'T', 'B', 'V') and grunnlag_id = rettslig_grunnlag_id
