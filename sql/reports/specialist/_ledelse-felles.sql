/*
# What the leader workbooks and `nokkeltall` have in common.
figures:
  - report: aktivitet
    column: pasienter
    label: Pasienter
    definition: Personer med en kontakt eller et avdelingsopphold i perioden. Hver telles én gang.
    completeness:
      label: Kontakter og innleggelser med fødsels- eller D-nummer
      count: pasient_id in (select id from person where identifisert)
      of: kontakt or innleggelse
  - report: aktivitet
    column: kontakter
    label: Kontakter
    definition: Kontakter som startet i perioden, både direkte og indirekte.
    completeness: {label: Kontakter knyttet til en henvisning, count: har_henvisning, of: kontakt}
  - report: aktivitet
    column: innleggelser
    label: Innleggelser
    definition: >-
      Innleggelser som startet i perioden. Avdelingsopphold med høyst 8 timer mellom er én innleggelse.
      Dagbehandling er ikke med.
    completeness: {label: Innleggelser knyttet til en henvisning, count: har_henvisning, of: innleggelse}
  - report: aktivitet
    column: oppholdsdogn
    label: Oppholdsdøgn
    definition: >-
      Dager i perioden der pasienten var inneliggende ved midnatt, høyst én per natt og med permisjoner. Et opphold
      uten slutt telles fram til nå eller til dødsdagen.
    completeness: {label: Innleggelser der første opphold har sluttid, count: har_slutt, of: innleggelse}
  - report: henvisninger
    column: henvisninger
    label: Nye henvisninger
    definition: Henvisninger mottatt i perioden, også til øyeblikkelig hjelp.
    completeness: &utfall {label: Henvisninger med utfall, count: utfall is not null}
  - report: henvisninger
    column: andel_avslatt
    label: Henvisninger avslått
    definition: Av periodens henvisninger som har fått rett eller avslag, de som ble avslått eller avvist.
    completeness: *utfall
  - report: vurderingsfrist
    column: andel_innen_frist
    label: Vurdert innen ti virkedager
    definition: >-
      Av periodens henvisninger som er vurdert, eller der fristen er ute: de som ble vurdert senest ti virkedager
      etter mottak.
    completeness: {label: Henvisninger med brukbar vurderingsdato, count: virkedager is not null}
  - report: ventetid
    column: snitt_dager
    label: Gjennomsnittlig ventetid i dager
    definition: >-
      Dager fra ansiennitetsdato, ellers mottaksdato, til helsehjelpen startet, for henvisninger med rett
      til helsehjelp og start i perioden. Utsettelser som pasienten valgte, eller som hadde medisinske
      grunner, holdes utenfor.
    completeness: &datoer {label: Avviklede med datoer i riktig rekkefølge, count: dager is not null, of: avviklet}
  - report: ventetid
    column: median_dager
    label: Median ventetid i dager
    definition: Den midterste ventetiden blant de samme henvisningene.
    completeness: *datoer
  - report: ventetid
    column: andel_fristbrudd
    label: Fristbrudd
    definition: Av de samme henvisningene med frist, de der helsehjelpen startet etter fristen.
    completeness: {label: Avviklede med frist, count: frist is not null, of: avviklet}
  - report: ventetid
    column: ventende
    label: Ventende ved periodens slutt
    definition: >-
      Henvisninger med rett til helsehjelp som var mottatt, og fortsatt ventet, på periodens siste dag. Avsluttede
      henvisninger og døde er ikke med.
    completeness: {label: Ventende med ansiennitetsdato, count: ansiennitetsdato is not null, of: not avviklet}
  - report: ventetid
    column: ventende_over_frist
    label: Ventende over frist
    definition: Ventende med frist før periodens siste dag.
    completeness: {label: Ventende med frist, count: frist is not null, of: not avviklet}
  - report: epikrisetid
    column: andel_innen_1_dag
    label: Epikrise sendt innen én dag
    definition: >-
      Av innleggelser som sluttet i perioden, de med epikrise sendt senest dagen etter. Døde, og
      pasienter som ikke samtykket, holdes utenfor.
    completeness: &epikrise {label: Utskrivninger med epikrisedato, count: dager is not null}
  - report: epikrisetid
    column: andel_innen_7_dager
    label: Epikrise sendt innen sju dager
    definition: Av de samme utskrivningene, de med epikrise sendt senest sju kalenderdager etter.
    completeness: *epikrise
  - report: reinnleggelser
    column: andel_reinnlagt
    label: Reinnlagt innen 30 dager
    lag_days: 30
    definition: >-
      Av utskrivninger i perioden som er fulgt i 30 dager, de som ble etterfulgt av en ny akutt
      innleggelse innen den tiden. Perioden flyttes hele måneder tilbake til alle kan ha blitt fulgt.
    completeness: {label: Utskrivninger fulgt i 30 dager med kjent utfall, count: fulgt and not uavklart}
*/
