title: Barnevernets rolle i en henvisningsperiode
source: NPR ord 53.1.3, Barnevernet
beneath: henvisning_id
columns:
  henvisning_id: {label: Henvisningen, ref: henvisning, required: true}
  rolle: {label: Barnevernets rolle, code: 8403, required: true}
  dato: {label: Dagen som rollen ble registrert}
