title: Helsepersonell i en kontakt eller prosedyre
source: NPR ord 53.1.3, Helseperson
beneath: episode_id
columns:
  episode_id: {label: Episoden, ref: episode, required: true}
  kategori: {label: Yrkesgruppe, code: 8401, required: true}
  spesialist: {label: Har relevant spesialitet, code: 1103}
  rolle: {label: Rolle i behandlingen, code: 8456}
  prosedyre_id: {label: Prosedyren som personen utførte; tom gjelder selve kontakten, ref: prosedyre}
