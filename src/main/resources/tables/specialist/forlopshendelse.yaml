title: Hendelser i et pakkeforløp
source: NPR pak 53.1.3, ForlopHendelse
beneath: pakkeforlop_id
columns:
  pakkeforlop_id: {label: Forløpet, ref: pakkeforlop, required: true}
  type: {label: Type hendelse, code: 9322, required: true}
  tid: {label: Tidspunktet, type: time, required: true}
  utfall: {label: "Utfall: 9323 for type C, 9324 for S, 9325 for U, 9326 for X og 9328 for H", codes: [9323, 9324, 9325, 9326, 9328], outcome: true}
  utforende_enhet_id: {label: Enheten der det skjedde; tom er forløpets, ref: enhet}
