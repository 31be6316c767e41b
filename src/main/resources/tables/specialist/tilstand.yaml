title: Tilstander
source: HIS 1031 ch. 5.4
beneath: episode_id
columns:
  episode_id: {label: Episoden, ref: episode, required: true}
  rekkefolge: {label: Rekkefølge; 1 er hovedtilstanden, type: integer, required: true}
  kode: {label: ICD-10-kode, type: code, required: true}
  akse: {label: Akse, code: 8409}
