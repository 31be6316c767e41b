/*
extends: _tvangstall
group: {}
columns:
  overforinger: {label: Overføringer, count: familie = 'E'}
  nodrett: {label: Nødrett, count: familie = 'N'}
  andre: {label: Andre vedtak, count: familie = 'V' or vedtakstype = 'XECT'}
  etablert: {label: Etableringer, count: "vedtakstype in ('O11', 'O12', 'P11', 'P12')"}
  pasienter_tvang: {label: Pasienter, distinct: pasient_id, where: "familie in ('S', 'T', 'B')"}
*/
