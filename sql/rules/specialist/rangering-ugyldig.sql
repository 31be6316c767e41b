/*
title: Rusmidlene er ikke rangert 1, 2, 3, 4
severity: advarsel
table: rusmiddel
source: HIS 1031 element 2084
message: Rusmiddelet har rangering {rangering}, men står som nummer {plass} i kartleggingen.
action: Ranger inntil fire rusmidler fra 1, uten hull og uten like tall.
*/
select *, rangering <> plass or rangering > 4 as funn
from (
  select id as rad_id, rangering,
    row_number() over (partition by russituasjon_id order by rangering, id) as plass
  from rusmiddel
) r
