/*
extends: _tvangstall
definition: >-
  Godkjente vedtak om undersøkelse og behandling uten eget samtykke som er iverksatt i perioden. Et
  vedtak med flere begrunnelser telles under hver. Klagene gjelder disse vedtakene, uansett når de
  kom. Utkast telles ikke.
where: familie = 'B'
warning: >-
  select * from om_vedtak_uten_tid(:units, :patient)
  union all select * from om_dubletter(:unit, :patient, :from_tid, :to_tid, 'B')
group: {}
columns:
  "antall_{code}":
    label: "{code}"
    band: Vedtak per type
    count: true
    code: 9275
    each: {of: vedtakstype, always: [B21, B31, B32, B99]}
  "begrunnelse_{code}":
    label: "{code}"
    band: Begrunnelse
    count: true
    code: [9254, 9258, 9260]
    each: {of: begrunnelse, always: [HEBE, UVFO]}
  "arsak_{code}":
    label: "{code}"
    band: Utløsende årsak
    count: true
    code: 9255
    each: {of: utlosende_arsak}
*/
