title: Permisjoner i et avdelingsopphold
source: NPR ord 53.1.3, Permisjon
beneath: episode_id
columns:
  episode_id: {label: Episoden, ref: episode, required: true}
  fra_tid: {label: Start, required: true}
  til_tid: {label: Slutt, not_before: fra_tid}
  type: {label: Type permisjon; tom sendes som 1, code: 8474}
