/*
extends: _vedtak-med-tekst
title: Overføringer
source: HIS 80702 kap. 6; psykisk helsevernloven §§ 4-10 og 5-4
definition: >-
  Vedtak om overføring til annen institusjon eller tvangsform (E31–E34) som er fattet i perioden.
  Utkast er med og er merket.
empty: Ingen vedtak om overføring er registrert i perioden.
where: familie = 'E' and i_perioden(vedtakstid, :from_tid, :to_tid)
columns:
  overfort_til: {label: Overføres til}
  tvangsform_endring: {label: Tvangsform, code: 9299}
  overforing_iverksetting: {label: Når, code: 9282}
  unntak_tekst: {label: Hvorfor straks, display: below}
*/
