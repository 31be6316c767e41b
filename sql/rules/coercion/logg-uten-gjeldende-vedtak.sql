/*
title: Loggen viser mer bruk enn vedtaket
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven §§ 4-3, 4-4 a og 4-8; HIS 80702 I6.45 og I6.153
message: >-
  Vedtaket ({tiltak}) {hva} {grense_tid}, men loggen viser gjennomføring {nar}. Hva var grunnlaget
  for den?
action: >-
  Rett tidspunktene, eller før gjennomføringen på riktig vedtak. Timene i protokollen følger
  vedtaket.
examines: select from gjennomforing
*/
-- A log that also passes the limit in hours has a rule of its own.
select vedtak_id as rad_id, brudd_fra, brudd_til, i_ord('9275', vedtakstype) as tiltak, nar, grense_tid,
  case arsak when 'opphor' then 'opphørte' else 'gjelder fra' end as hva, lovsted(vedtakstype) as kildehenvisning
from hjemmelsbrudd b
where arsak in ('opphor', 'for_vedtak')
  and not exists (select from loggfort_varighet l where l.vedtak_id = b.vedtak_id and l.over_grensen)
