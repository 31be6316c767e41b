/*
title: IPLOS-leveranse med omvendt kode for innvilget og avslått
severity: advarsel
table: enhet
source: IPLOS 3.7 tjVedtak; kodeverk 9171
message: >-
  Leveranse {leveranser} til IPLOS har tjVedtak omvendt: innvilgede tjenester er meldt som avslag, og
  avslag som innvilget.
action: Lag leveransen på nytt for samme enhet og periode, og send den igjen.
examines: select from leveranse where register = 'iplos'
*/
select enhet_id as rad_id,
  string_agg(format('%s (%s–%s)', leveranse_id, vis(fra), vis(til)), ', ' order by leveranse_id) as leveranser
from omvendt_iplos
where not erstattet and enhet_id in (select id from alle_enhet)
group by enhet_id
