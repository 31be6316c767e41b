/*
extends: _tvangstall
definition: >-
  Godkjente vedtak om skjerming som er iverksatt i perioden. Døgn er medgått tid delt på 24: loggens
  avsluttede perioder, med overlapp talt én gang, eller tiden fra iverksettelse til opphør når
  vedtaket ikke har logg. Tid uten kjent slutt er ikke med. Et vedtak med flere begrunnelser telles
  under hver. Klagene gjelder disse vedtakene, uansett når de kom. Utkast telles ikke.
where: familie = 'S'
warning: >-
  select * from om_vedtak_uten_tid(:units, :patient)
  union all select * from om_dubletter(:unit, :patient, :from_tid, :to_tid, 'S')
group: {}
columns:
  "antall_{code}":
    label: "{code}"
    band: Vedtak per type
    count: true
    code: 9275
    each: {of: vedtakstype, always: [S01, S11, S21]}
  dager: {label: I alt, band: Døgn, sum: dager}
  "dager_{code}":
    label: "{code}"
    band: Døgn
    sum: dager
    code: 9275
    each: {of: vedtakstype, always: [S01, S11, S21]}
  uten_slutt: {label: Uten slutt, count: uten_slutt}
  "begrunnelse_{code}":
    label: "{code}"
    band: Begrunnelse
    count: true
    code: [9254, 9258, 9260]
    each: {of: begrunnelse, always: [BEGR, APAS]}
  "arsak_{code}":
    label: "{code}"
    band: Utløsende årsak
    count: true
    code: 9255
    each: {of: utlosende_arsak, always: [PSYTI, UTAGE]}
*/
