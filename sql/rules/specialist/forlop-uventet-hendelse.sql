/*
title: Hendelsen hører til et annet slags forløp
severity: advarsel
table: forlopshendelse
source: kodeverk 9327; 9329, kode 201
message: >-
  Hendelser av type {type} brukes ikke i forløp {forlop}.
action: >-
  Rett typen hendelse eller forløp.
*/
select h.id as rad_id, h.type, f.type as forlop, case h.type
    when 'P' then f.type <> 'D06'
    when 'T' then f.type <> 'D07'
    else f.type not in ('D01', 'D09', 'D10')
  end as funn
from forlopshendelse h
join pakkeforlop f on f.id = h.pakkeforlop_id
where h.type in ('P', 'T', 'D')
