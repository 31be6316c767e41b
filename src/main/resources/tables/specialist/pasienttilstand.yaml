title: Pasientens livssituasjon i en henvisningsperiode
source: NPR ord 53.1.3, PasientTilstand
beneath: henvisning_id
columns:
  henvisning_id: {label: Henvisningen, ref: henvisning, required: true}
  bor_alene: {label: Bor alene, code: 1103}
  egne_barn: {label: Har omsorg for egne barn, code: 1103}
  samlivsstatus: {label: Samlivsstatus, code: 8414}
  omsorgssituasjon: {label: Hvem barnet bor hos, code: 8419}
  psykososiale_forhold: {label: Psykososiale forhold (akse V), code: 8420}
  funksjonsniva: {label: Psykososialt funksjonsnivå (akse VI), code: 8421}
