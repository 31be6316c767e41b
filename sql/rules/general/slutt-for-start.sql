/*
title: Slutt ligger før start
severity: feil
table: any
source: Uttrekkets tabeller
message: >-
  {kolonne} {verdi} ligger før {start}. Varigheten regnes ikke med i noen sum.
action: Rett start eller slutt i journalen.
examines: select from noe_lagret
*/
select * from slutt_for_start
union all
select * from vedtak_slutt_for_start
