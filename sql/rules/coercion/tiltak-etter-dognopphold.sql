/*
title: Skjerming eller tvangsmiddel som fortsatte etter døgnoppholdet
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven §§ 4-3 og 4-8
message: >-
  Døgnoppholdet tok slutt {grense_tid}, men tiltaket ({tiltak}) er registrert som pågående {nar}.
  Var pasienten fortsatt innlagt?
action: Registrer når tiltaket opphørte, eller grunnlaget for resten av oppholdet.
examines: select from grunnlag
*/
select vedtak_id as rad_id, brudd_fra, brudd_til, i_ord('9275', vedtakstype) as tiltak, nar, grense_tid,
  lovsted(vedtakstype) as kildehenvisning
from hjemmelsbrudd
where arsak = 'uten_dogn'
