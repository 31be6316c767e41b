/*
title: Akse er brukt utenfor barne- og ungdomspsykiatrien
severity: advarsel
table: tilstand
source: HIS 1031 element 2158
message: Tilstanden har akse {akse}, men enheten hører til {sektor}.
action: Fjern aksen, eller rett enheten.
*/
select t.id as rad_id, t.akse, e.sektor, e.sektor <> 'BUP' as funn
from tilstand t
join enhet_periode e on e.id = t.enhet_id and t.enhet_dato between e.fra_dato and e.til_dato
where t.akse is not null
