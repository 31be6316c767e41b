title: Prosedyrer
source: HIS 1031 ch. 5.4
beneath: episode_id
columns:
  episode_id: {label: Episoden, ref: episode, required: true}
  kodeverk: {label: Kodeverk, code: 8410, required: true}
  kode: {label: Prosedyrekode, type: code, required: true}
  start_tid: {label: Start}
