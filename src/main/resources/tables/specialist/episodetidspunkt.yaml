title: Varsler og andre tidspunkter i en episode
source: NPR ord 53.1.3, Tidspunkt
beneath: episode_id
columns:
  episode_id: {label: Episoden, ref: episode, required: true}
  type: {label: Hva som skjedde, code: 8477, required: true}
  tid: {label: Tidspunktet, type: time, required: true}
