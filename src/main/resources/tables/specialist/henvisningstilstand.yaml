title: Tilstander i en henvisning
source: NPR ord 53.1.3, Henvisningstilstand
beneath: henvisning_id
columns:
  henvisning_id: {label: Henvisningen, ref: henvisning, required: true}
  rekkefolge: {label: Rekkefølge; 1 er den viktigste, type: integer, required: true}
  kode: {label: Diagnosekode, code: ICD-10, required: true}
  akse: {label: Akse, code: 8409}
  kode_nr: {label: Kodens plass blant flere koder for én tilstand, type: integer}
  kodeverk: {label: "Kodeverk; tom er D for ICD-10, men B på akse 5 og 6", code: 8410}
  kodeversjon: {label: Kodeverkets versjon; tom er året da henvisningen ble mottatt, type: code}
