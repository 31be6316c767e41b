/*
extends: _pasientliste
title: Dokumentkontroll av vedtak
source: Psykisk helsevernforskriften 2026 §§ 43, 47 og 48
definition: >-
  Godkjente vedtak som er fattet i perioden, og om kommisjonen har merket dem som kontrollert i
  portalen. Et vedtak åpnes igjen når det, loggen eller forskrivningene endres. Vedtak om å avslutte
  eller ikke etablere et vern er ikke med.
empty: Ingen vedtak passer til utvalget.
where: i_perioden(vedtakstid, :from_tid, :to_tid)
parameters:
  kontrollert: {label: Kontrollert av kommisjonen, choices: [ja, nei], column: kontrollert}
columns:
  vedtak_id: {label: Vedtak}
  vedtakstype: {label: Kode, display: data}
  vedtakstype_tekst: {label: Type}
  vedtakstid: {label: Vedtatt}
  kontrollert_dato: {label: Kontrollert}
  oppfolging: {label: Merknad}
  sak: {label: Saksnøkkel, display: data}
  versjon: {label: Versjon, display: data}
sort: [pasientrekkefolge, vedtakstid, vedtak_id]
*/
select k.*, p.*, vis_enhet(k.enhet_id, k.enhet_dato) as enhet, k.avtrykk as versjon,
  kodeord('{9275}', k.vedtakstype) as vedtakstype_tekst, vis(k.kontrollert_dato is not null) as kontrollert,
  case when k.kontrollert_dato is null and k.datoer is not null
    then 'Kontrollert ' || vis(k.datoer[cardinality(k.datoer)]) || ', men endret etter det.'
  end as oppfolging
from vedtakskontroll k
left join lateral vis_pasient(k.pasient_id) p on true
