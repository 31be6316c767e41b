/*
title: Vedtak etter kapittel 4A utenfor regional sikkerhetsavdeling
severity: lovkontroll
table: vedtak
source: psykisk helsevernloven § 4A-2; HIS 80702 I6.139
message: >-
  Vedtaket ({vedtakstype}) er gjort ved {enhet_id}, som ikke er oppført som regional
  sikkerhetsavdeling. Er enheten en slik avdeling?
action: Rett vedtakstypen, eller før enheten opp i tabellen sikkerhetsavdeling.
*/
select id as rad_id, vedtakstype, enhet_id,
  enhet_id not in (
    select t.enhet_id from enhet_tre t join sikkerhetsavdeling s on s.enhet_id = t.over_id) as funn
from vedtak
where vedtakstype in ('V46', 'V47', 'V48', 'V49')
