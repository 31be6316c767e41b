/*
extends: soknader
definition: Søknader som ble mottatt i perioden, og hvordan det har gått med dem fram til nå.
columns:
  omfang_sokt: omit
  omfang_innvilget: omit
  omfang_avslatt: omit
  omfang_enhet: omit
  avgjort: {label: Avgjort, band: Søknader, count: utfall is not null}
  andel_avslatt: {label: Andel avslått av de avgjorte, share: [avslatt, avgjort]}
*/
