title: Tjenester utført i en episode
source: HIS 1031 ch. 5.4.7.1
beneath: episode_id
columns:
  episode_id: {label: Episoden, ref: episode, required: true}
  start_tid: {label: Start (2163), required: true}
  slutt_tid: {label: Slutt (2164), not_before: start_tid}
  fagomrade: {label: Fagområde (2165), code: 8451, width: 3}
  institusjon_orgnr: {label: En annen helseinstitusjon som utførte tjenesten (2161), type: digits}
  utforende_enhet_id: {label: Enheten som utførte tjenesten (2162), ref: enhet}
