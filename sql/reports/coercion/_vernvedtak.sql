/*
extends: _vedtak-med-tekst
title: Vedtak om etablering og opphør
definition: >-
  Vedtak om tvungen observasjon og tvungent psykisk helsevern som er fattet i perioden. Utkast er
  med og er merket.
empty: Ingen slike vedtak er registrert i perioden.
where: familie in ('O', 'P') and i_perioden(vedtakstid, :from_tid, :to_tid)
columns:
  iverksatt_tid: omit
  tilleggsvilkar: {label: Tilleggsvilkår, code: 9280}
  parorende_info: {label: Pårør., code: 9257}
  konvertering: {label: Fra frivillig vern}
  unntak_tekst: {label: Begrunnelse for unntak, display: below}
*/
