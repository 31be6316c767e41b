title: Forskrivninger som et behandlingsvedtak omfatter
source: HIS 80702 I6.54
beneath: vedtak_id
columns:
  vedtak_id: {label: Vedtaket, ref: vedtak, required: true}
  legemiddel: {label: Legemiddel, required: true}
  styrke: {label: Styrke}
  dose: {label: Dosering}
  administrasjonsform: {label: Administrasjonsform}
  depot: {label: Depotinjeksjon, type: flag}
