title: Henvisningsgrunner i BUP
source: NPR ord 53.1.3, Henvisningsgrunn
beneath: henvisning_id
columns:
  henvisning_id: {label: Henvisningen, ref: henvisning, required: true}
  rekkefolge: {label: Rekkefølge; 1 er den viktigste, type: integer, required: true}
  barnet: {label: Grunn hos barnet, code: 8467}
  miljo: {label: Grunn i barnets miljø, code: 8448}
