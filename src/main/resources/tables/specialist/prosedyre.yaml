title: Prosedyrer
source: HIS 1031 ch. 5.4.7
beneath: episode_id
columns:
  episode_id: {label: Episoden, ref: episode, required: true}
  kodeverk: {label: Kodeverk (2169), code: 8410, required: true}
  kode: {label: Prosedyrekode (2169), type: code, required: true}
  start_tid: {label: Start (2398)}
  slutt_tid: {label: Slutt (2399), not_before: start_tid}
  rekkefolge: {label: Prosedyrens plass i tiltaket (2167), type: integer}
  kode_nr: {label: Kodens plass blant flere koder for én prosedyre (2168), type: integer}
  kodeversjon: {label: Kodeverkets versjon; tom er året da prosedyren startet (2169), type: code}
  type_tiltak: {label: Type tiltak; tom sendes som 1, code: 8465}
  utfort_tjeneste_id: {label: Tjenesten som prosedyren inngår i, ref: utfort_tjeneste}
  tilstand_nr: {label: Rekkefølgen til tilstanden som prosedyren gjelder, type: integer}
