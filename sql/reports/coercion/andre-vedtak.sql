/*
extends: _vedtak-med-tekst
title: Andre vedtak etter kapittel 4 og 4A
source: Psykisk helsevernforskriften 2026 §§ 5, 47 og 48
definition: >-
  Vedtak fattet i perioden om kontakt med omverdenen, ransaking, beslag, rusmiddeltesting og
  sikkerhetstiltak (V41–V49), om ECT etter § 4-4 b og om helsehjelp etter pasient- og
  brukerrettighetsloven § 4-6. Vedtak av en type som ikke hører hjemme i noen annen liste, står også
  her. Utkast er med og er merket.
empty: Ingen slike vedtak er registrert i perioden.
where: familie not in ('S', 'T', 'B', 'E', 'N', 'O', 'P') and i_perioden(vedtakstid, :from_tid, :to_tid)
columns:
  slutt_tid: {label: Avsluttet}
  gyldig_til_dato: {label: Gjelder til}
  tiltak: {label: Omfatter, code: [9283, 9286, 9287, 9288, 9302, 9304, 9306]}
  tiltaksgrunn: {label: Grunn, code: [9284, 9285, 9301, 9303, 9305, 9307]}
  parorende_info: {label: Pårør., code: 9257}
*/
