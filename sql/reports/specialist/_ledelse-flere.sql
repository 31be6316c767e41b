/*
# The key figures that the workbooks have beyond those of `nokkeltall`.
figures:
  - report: ventetid
    column: median_ventet
    label: Median dager ventet så langt
    definition: For dem som fortsatt ventet på periodens siste dag, regnet til den dagen.
    completeness: {label: Ventende med ansiennitetsdato, count: ansiennitetsdato is not null, of: not avviklet}
  - report: ventetid-npr
    column: npr_snitt_dager
    label: Ventetid med NPRs eksklusjoner
    definition: >-
      Gjennomsnittlig ventetid i dager uten det som NPRs ventelistestatistikk også holder utenfor, som ventetider på
      0-1 dag, kontroller og dubletter.
    completeness: {label: Avviklede med vurderingsdato, count: vurderingsdato is not null, of: avviklet}
  - report: ventetid-under-23
    column: andel_innen_65
    label: Under 23 år startet innen 65 virkedager
    definition: Av pasienter under 23 år som startet i perioden, de som gjorde det senest 65 virkedager etter vurderingen.
    completeness: {label: Henvisninger med kjent alder, count: ung is not null}
  - report: forlopstider
    column: andel_beslutning
    label: Klinisk beslutning innen 42 dager
    lag_days: 42
    definition: >-
      Av pakkeforløp med første fremmøte i perioden, de med klinisk beslutning senest 42 dager etter. Perioden flyttes
      hele måneder tilbake til fristen er ute for alle.
    completeness: {label: Forløp med registrert beslutning, count: dager is not null, of: fase = 'C'}
  - report: aktivitet
    column: direkte_kontakter
    label: Direkte kontakter
    definition: Periodens kontakter med en annen kontakttype enn indirekte.
    completeness: {label: Kontakter med kontakttype, count: direkte is not null, of: kontakt}
  - report: ikke-mott
    column: andel_ikke_mott
    label: Ikke møtt til avtale
    definition: Av planlagte, direkte polikliniske kontakter i perioden, de som pasienten ikke møtte til.
  - report: liggetid
    column: snitt_dogn
    label: Gjennomsnittlig liggetid i døgn
    definition: Midnatter fra innleggelse til utskrivning, for innleggelser som sluttet i perioden.
    completeness: {label: Utskrivninger med brukbare tider, count: dogn is not null, of: utskrevet}
  - report: belegg
    column: belegg
    label: Belegg
    definition: Oppholdsdøgn av sengedøgn, på postene og dagene som har senger i tabellen senger.
    completeness: {label: Oppholdsmåneder på poster med senger, count: uten_senger = 0, of: pasient_id is not null}
*/
