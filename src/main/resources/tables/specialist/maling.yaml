title: Målinger og skårer
source: NPR ord 53.1.3, Maling
beneath: episode_id
columns:
  episode_id: {label: Episoden, ref: episode, required: true}
  tid: {label: Målt, type: time, required: true}
  type: {label: Type måling, code: 9178}
  betegnelse: {label: Målingens navn når kodeverket ikke har den; sendes til NPR, type: id}
  verdi: {label: Måleverdien, type: id, required: true}
  maleenhet: {label: Verdiens enhet, type: id}
  rekkefolge: {label: Verdiens plass blant flere i én måling, type: integer}
