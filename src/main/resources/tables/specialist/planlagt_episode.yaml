title: Planlagte episoder
source: NPR ord 53.1.3, PlanlagtEpisode
beneath: henvisning_id
columns:
  henvisning_id: {label: Henvisningen, ref: henvisning, required: true}
  opprettet_tid: {label: Timen ble satt opp}
  planlagt_tid: {label: Planlagt oppmøte}
  planlagt_uke: {label: "Planlagt uke når tiden ikke er satt, som 2026-W07", type: code}
  planlagt_enhet_id: {label: Enheten som pasienten skal til; tom er henvisningens, ref: enhet}
  omsorgsniva: {label: "Omsorgsnivå; tom er henvisningens, ellers 3", code: 8406}
  varslet_dato: {label: Pasienten ble varslet}
  lukkekode: {label: Hvorfor timen ble lukket, code: 9179}
  lukket_dato: {label: Lukket}
  episode_id: {label: Episoden som timen ble til, ref: episode}
