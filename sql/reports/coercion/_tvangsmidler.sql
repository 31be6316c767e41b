/*
extends: _tvangstall
definition: >-
  Godkjente vedtak om tvangsmidler som er iverksatt i perioden. Timer er hele varigheten av hvert
  vedtak, også den delen som ligger etter perioden. T31 har ingen varighet, og vedtak uten slutt gir
  ingen timer. Et vedtak med flere begrunnelser telles under hver. Klagene gjelder disse vedtakene,
  uansett når de kom. Utkast telles ikke.
where: familie = 'T'
warning: >-
  select * from om_vedtak_uten_tid(:units, :patient)
  union all select * from om_dubletter(:unit, :patient, :from_tid, :to_tid, 'T')
group: {}
columns:
  "antall_{code}":
    label: "{code}"
    band: Vedtak per type
    count: true
    code: 9275
    each: {of: vedtakstype, always: [T11, T21, T31, T41]}
  timer: {label: I alt, band: Timer, sum: timer}
  "timer_{code}":
    label: "{code}"
    band: Timer
    sum: timer
    code: 9275
    each: {of: vedtakstype, always: [T11, T21, T41], never: [T31]}
  uten_slutt: {label: Uten slutt, count: uten_slutt}
  "begrunnelse_{code}":
    label: "{code}"
    band: Begrunnelse
    count: true
    code: [9254, 9258, 9260]
    each: {of: begrunnelse, always: [SSELV, SANDR, STING]}
  "arsak_{code}":
    label: "{code}"
    band: Utløsende årsak
    count: true
    code: 9255
    each: {of: utlosende_arsak}
*/
