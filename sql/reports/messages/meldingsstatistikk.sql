/*
title: Meldingsstatistikk
source: HIS 1046 Tk1.58
definition: >-
  Hvor mange meldinger som er sendt, mottatt og avvist. Meldinger som er laget i perioden, hver én gang etter
  meldings-id; endringer og kanselleringer er egne meldinger. En melding er sendt når avsenderen er en av våre
  enheter, og mottatt når mottakeren er det eller ingen av dem er kjent. Leveranser til registrene telles som sendt.
  Applikasjonskvitteringer (APPREC) har egen rad, der også negative kvitteringer på meldinger som ikke er lest inn,
  kommer med. Negativ betyr status Avvist. «Uten kvittering» sier bare at ingen kvittering er lest inn her.
audience: [registry, leader]
parameters:
  type: {label: Meldingstype, type: codes, column: meldingstype}
parts:
  - extends: _meldingstrafikk
    title: Per meldingstype
    definition: ""
    chart: {kind: bar, category: meldingstype_tekst, series: [mottatt, sendt]}
  - extends: _meldingstrafikk
    title: Per avsender og mottaker
    definition: Motparten er avsenderen av det som er mottatt, og mottakeren av det som er sendt. Kopimottakere telles ikke.
    group:
      motpart: {label: Motpart}
  - extends: _meldingstrafikk
    title: Per måned
    definition: ""
    group:
      maned: {label: Måned}
    chart: {kind: column, category: maned, series: [mottatt, sendt]}
*/
