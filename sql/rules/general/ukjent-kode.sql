/*
title: Koden finnes ikke i kodeverket
severity: feil
table: any
source: HIS 80507 K5.24-25
message: >-
  {kolonne} har koden «{verdi}», som ikke finnes i kodeverk {kodeverk}.
action: >-
  Rett koden i journalen, eller les inn et nyere kodeverk eller en kobling fra den lokale koden.
examines: select from noe_lagret
*/
select tabell, rad_id, kolonne, uten_personnummer(verdi) as verdi, kodeverk
from (
  select * from ukjent_kode
  where not (kodeverk = '3402' and verdi in (select kode from kode where kodeverk = 'utenfor-kommune'))
  union all
  select tabell, rad_id, kolonne, verdi, kodeverk
  from klassifikasjonskode k
  where exists (select from kode where kodeverk in ('ICD-10', 'ICPC-2'))
    and k.kodeverk in (select kodeverk from kode where kodeverk in ('ICD-10', 'ICPC-2'))
    -- With "not exists", the planner may read the whole list once for each row.
    and k.kodeverk || kodenokkel(k.verdi) not in (
      select kodeverk || kodenokkel(kode) from kode where kodeverk in ('ICD-10', 'ICPC-2'))
    and not exists (select from kodekart l where l.kodeverk = k.kodeverk and l.lokal_kode = k.verdi)
  union all
  -- A row with an unknown status is taken as a draft, so the views above do not have it.
  select tabell, id, 'status', status, '9202'
  from rad_med_ukjent_status
) k
