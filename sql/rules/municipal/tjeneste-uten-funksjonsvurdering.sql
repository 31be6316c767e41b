/*
title: Mottakerens funksjonsnivå er ikke fullt kartlagt
severity: advarsel
table: tjeneste
source: HIS 80315 PL3.20, PL4.24
message: Personen er vurdert på {vurdert} av funksjonsvariablene 1-17.
action: Kartlegg funksjonsnivået. Bruk skår 9 der variabelen ikke er relevant.
*/
-- Today's variables 1-17 are the seventeen that the standard lists as 12-28.
select t.id as rad_id, coalesce(f.vurdert, 0) as vurdert, coalesce(f.vurdert, 0) < 17 as funn
from tjeneste t
left join (
  select pasient_id, count(*) as vurdert
  from (
    select distinct pasient_id, variabel
    from funksjon
    where variabel in (select nr::text from generate_series(1, 17) nr)
  ) v
  group by pasient_id
) f using (pasient_id)
where t.start_dato <= :now::date
