title: Tilstander
source: HIS 1031 ch. 5.4.6
beneath: episode_id
columns:
  episode_id: {label: Episoden, ref: episode, required: true}
  rekkefolge: {label: Rekkefølge; 1 er hovedtilstanden (2157), type: integer, required: true}
  kode: {label: ICD-10-kode (2160), code: ICD-10, required: true}
  akse: {label: Akse (2158), code: 8409}
  kode_nr: {label: Kodens plass blant flere koder for én tilstand (2159), type: integer}
  kodeverk: {label: "Kodeverk; tom er D for ICD-10, men B på akse 5 og 6 (2160)", code: 8410}
  kodeversjon: {label: Kodeverkets versjon; tom er året da episoden sluttet eller startet (2160), type: code}
