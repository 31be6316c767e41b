/*
title: "Ledelsesrapport: helse- og omsorgstjenester"
definition: >-
  Nøkkeltall mot samme periode i fjor, så de siste 13 månedene, enhetene, tjenestene og aldersgruppene.
  Det siste arket sier hvordan hvert nøkkeltall er telt, og hvor fullstendige dataene bak det er. Tallene følger
  SSBs inndeling, men er ikke SSBs offisielle tall. Endringen i en andel er i prosentpoeng.
audience: [leader]
parts:
  - title: Nøkkeltall
    compare: last-year
    figures:
      - report: kostra
        column: mottakere
        label: Mottakere på siste dag
        definition: Personer med minst én tjeneste som løp på periodens siste dag. Døde er ikke med.
        completeness: {label: Tjenester der personen har fødsels- eller D-nummer, count: identifisert, of: loper}
      - report: kostra
        column: hjemmetjeneste
        label: Mottakere av hjemmetjenester på siste dag
        definition: Personer med tjeneste 1, 2, 3, 7, 11 eller 15 på periodens siste dag.
        completeness:
          label: Hjemmetjenester der personen har fødsels- eller D-nummer
          count: identifisert
          of: loper and hjemme
      - report: tjenestemottakere
        column: timer_per_uke
        label: Timer per uke på siste dag
        definition: Summen av timer per uke i tjenestene som løp på periodens siste dag.
        completeness: {label: Timebaserte tjenester med timetall, count: timer_per_uke > 0, of: males_i_timer(tjenestetype)}
      - report: kostra
        column: minst_35_5_timer
        label: Personer med minst 35,5 timer per uke
        definition: Timene på siste dag, summert per person over tjenestene 1, 2, 3, 4, 7, 9, 11, 15, 17 og 22.
        completeness: {label: Timebaserte tjenester med timetall, count: timer_per_uke > 0, of: loper and timebasert}
      - report: kostra
        column: tidsbegrenset_i_perioden
        label: Personer med tidsbegrenset opphold i perioden
        definition: Personer med tjeneste 8, 18, 19 eller 20 minst én dag i perioden.
        completeness: {label: Opphold med institusjon, count: institusjon_orgnr is not null, of: kort}
      - report: kostra
        column: langtid
        label: Personer med langtidsopphold på siste dag
        definition: Personer med tjeneste 21 på periodens siste dag.
        completeness: {label: Opphold med institusjon, count: institusjon_orgnr is not null, of: loper and lang}
      - report: _soknadsutfall
        column: mottatt
        label: Søknader mottatt
        definition: Søknader med mottaksdato i perioden.
        completeness: {label: Søknader med saksbehandler, count: saksbehandler_id is not null}
      - report: _soknadsutfall
        column: andel_avslatt
        label: Andel søknader avslått
        definition: Avslåtte av periodens søknader som er avgjort fram til nå. Delvis innvilget teller som innvilget.
        completeness: {label: Søknader som er avgjort, count: utfall is not null}
      - report: fattede-vedtak
        column: median_dager
        label: Median behandlingstid i dager
        definition: Dager fra søknaden ble mottatt, til vedtaket, for vedtak fattet i perioden.
        completeness: {label: Vedtak med datoer i riktig rekkefølge, count: behandlingstid is not null}
      - report: fattede-vedtak
        column: andel_etter_frist
        label: Andel vedtak etter fristen
        definition: Vedtak fattet på en senere dag enn fristen, av periodens vedtak med frist.
        completeness: {label: Vedtak med frist, count: frist is not null}
      - report: _uavgjorte
        column: over_frist
        label: Restanser på siste dag
        definition: Søknader som ikke var avgjort på periodens siste dag, med en frist før den dagen og søkeren i live.
        completeness: {label: Uavgjorte søknader med frist, count: frist is not null}
      - report: _ventende-tjenester
        column: ventende
        label: Innvilgede tjenester som ikke var startet
        completeness: {label: Innvilgelser med en registrert tjeneste, count: tjeneste_id is not null}
      - report: soknadsklager
        column: mottatt
        label: Klager mottatt
        definition: Klager på vedtak om tjenester, med mottaksdato i perioden.
        completeness: {label: Klager med svardato, count: besvart_dato is not null}
      - include: _ledelse-omsorg-flere
  - {extends: _mottakere-per-maned, months: 13}
  - extends: _soknadsutfall
    title: Søknader per måned
    months: 13
    group:
      maned: {label: Måned mottatt, months: mottatt_dato}
    columns:
      mottatt: {label: Søknader mottatt, count: true}
      avslatt: {label: Av disse avslått, count: utfall = 'avslatt'}
      innvilget: omit
      ubehandlet: omit
      avgjort: omit
      andel_avslatt: omit
    chart: {kind: column, category: maned, series: [mottatt, avslatt]}
  - extends: kostra
    title: Mottakere per enhet
  - extends: fattede-vedtak
    title: Saksbehandling per enhet
    group:
      enhet_id: {label: Enhet}
    chart: {kind: bar, category: enhet, series: [antall, etter_frist]}
  - extends: tjenestemottakere
    title: Mottakere per tjeneste
    group:
      tjenestetype: {label: Tjenestetype, code: 9151}
    chart: {kind: bar, category: tjenestetype_tekst, series: [mottakere]}
  - extends: tjenestemottakere
    title: Mottakere per alder
    group:
      aldersgruppe: {label: Alder}
    chart: {kind: column, category: aldersgruppe, series: [mottakere]}
  - include: _ledelse-omsorg-flere
  - {title: Sammendrag, layout: summary, empty: Ingen av nøkkeltallene har en hel måned med data., appendix: true, summary: [{include: _oversikt-omsorg}]}
  - {title: Definisjoner og datakvalitet, explains: figures, appendix: true}
*/
