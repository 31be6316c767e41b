/*
title: Kontrollkommisjonen er ikke underrettet
severity: lovkontroll
gravity: 2
table: vedtak
source: HIS 80702 I6.235; pasient- og brukerrettighetsloven § 4-6
message: >-
  Det er ikke registrert at kontrollkommisjonen er underrettet om beslutningen ({tiltak}). Har den
  fått melding?
action: Underrett kontrollkommisjonen, og registrer det.
*/
select id as rad_id, vedtakstid::date as brudd_fra,
  case vedtakstype when 'N11' then 'HIS 80702 I6.235' else 'pasient- og brukerrettighetsloven § 4-6 femte ledd' end
    as kildehenvisning,
  i_ord('9275', vedtakstype) as tiltak,
  not exists (select from underretning u where u.vedtak_id = v.id and u.mottaker = 'KON') as funn
from vedtaksforlop v
where (vedtakstype = 'N11' or vedtakstype = 'X46' and vedtakstid::date >= '2026-06-01')
  and not (select mangler_i_melding('NPR_VTK', 'underretning', 'id'))
