/*
title: Vedtakskompetansen er ikke kontrollert
severity: advarsel
table: tjenesteyter
source: psykisk helsevernloven § 1-4
message: >-
  Vedtakskompetansen er ikke kontrollert for {antall} vedtak, siden verken kompetanse eller stilling
  ({oppfort_som}) viser den.
action: Lever kolonnen kompetanse for denne tjenesteyteren.
*/
select k.yter_id as rad_id, min(k.oppfort_som) as oppfort_som, count(*) filter (where k.kompetent is null) as antall,
  bool_or(k.kompetent is null and y.spesialist is null) as funn
from vedtakskompetanse k
join yterkompetanse y on y.id = k.yter_id
group by k.yter_id
