/*
title: Permisjonsdøgnene får ikke plass i oppholdet
severity: advarsel
table: episode
source: HIS 1031 element 2146
message: permisjonsdogn er {permisjonsdogn}, men episoden har {dogn} døgn.
action: Rett antallet permisjonsdøgn.
*/
select id as rad_id, permisjonsdogn, dogn, permisjonsdogn not between 0 and dogn as funn
from episode,
  lateral (select case type when 'opphold' then coalesce(ut_tid, :now)::date - inn_tid::date else 0 end)
    v (dogn)
where permisjonsdogn is not null
