title: Opphold på poster i et avdelingsopphold
source: NPR ord 53.1.3, PostOpp
beneath: episode_id
columns:
  episode_id: {label: Episoden, ref: episode, required: true}
  post_id: {label: Sengeposten, ref: enhet, required: true}
  inn_tid: {label: Start, required: true}
  ut_tid: {label: Slutt, not_before: inn_tid}
  fagenhet_id: {label: Enheten med det faglige ansvaret, ref: enhet}
