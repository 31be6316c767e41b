/*
title: Ansiennitetsdatoen er senere enn mottaket
severity: advarsel
table: henvisning
source: HIS 1031 element 2101
message: Ansiennitetsdato {ansiennitetsdato} er etter mottaksdato {mottaksdato}.
action: >-
  Sett ansiennitetsdatoen til dagen henvisningen først ble mottatt i spesialisthelsetjenesten.
*/
select id as rad_id, ansiennitetsdato, mottaksdato, ansiennitetsdato > mottaksdato as funn
from henvisning
where ansiennitetsdato is not null
