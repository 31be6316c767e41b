/*
title: Overgang fra frivillig til tvungent vern
severity: lovkontroll
gravity: 2
table: any
source: psykisk helsevernloven § 3-4
message: >-
  Pasienten gikk fra frivillig vern til {vern} {tid}{ifolge}. Var det nærliggende og alvorlig fare,
  og har kommisjonen fått en skriftlig redegjørelse?
action: Legg fram redegjørelsen for kontrollkommisjonen.
examines: >-
  select from verndel where vernform <> 'DOM' union all select from vedtak where konvertering
*/
with vist as materialized (select * from konvertert_vern)
select 'rettslig_grunnlag' as tabell, id as rad_id, fra_tid::date as brudd_fra, i_ord('9300', hjemmel) as vern,
  fra_tid as tid, '' as ifolge
from vist
union all
-- A decision that says so itself, unless the bases around it have shown the same.
select 'vedtak', v.id, t.tid::date, i_ord('9275', v.vedtakstype), t.tid, ', ifølge vedtaket'
from vedtak v, lateral (select least(v.vedtatt_tid, v.iverksatt_tid) as tid) t
where v.konvertering and v.vedtakstype in ('O11', 'O12', 'P11', 'P12')
  and not exists (
    select from vist, generate_series(-1, 1) n
    where vist.pasient_id = v.pasient_id and vist.fra_tid::date + n = t.tid::date)
