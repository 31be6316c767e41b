/*
title: Vedtak etter kapittel 4A utenfor regional sikkerhetsavdeling
severity: lovkontroll
gravity: 2
table: vedtak
source: psykisk helsevernloven § 4A-2; HIS 80702 I6.139
message: >-
  Vedtaket ({tiltak}) er gjort ved {enhet}, som ikke er oppført som regional sikkerhetsavdeling. Er
  enheten en slik avdeling?
action: Rett vedtakstypen, eller før enheten opp i tabellen sikkerhetsavdeling.
*/
select id as rad_id, coalesce(iverksatt_tid, vedtatt_tid)::date as brudd_fra, i_ord('9275', vedtakstype) as tiltak,
  vis_enhet(enhet_id) as enhet,
  not exists (
    select from sikkerhetsenhet s
    where s.enhet_id = v.enhet_id and v.enhet_dato between s.fra_dato and s.til_dato) as funn
from vedtak v
where vedtakstype in ('V46', 'V47', 'V48', 'V49')
