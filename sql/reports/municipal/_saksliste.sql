/*
title: Saksliste
definition: Felles oppsett for lister over saker, ordnet etter organisasjonen og med antall for hver enhet.
audience: [caseworker]
parameters:
  type: {label: Tjenestetype, type: codes, code: 9151, column: tjenestetype}
  decided-by: {label: Saksbehandler, column: saksbehandler_id}
columns:
  enhet_id: {label: Enhets-id, display: data}
  enhet: {label: Enhet}
  saksbehandler_id: {label: Saksbehandler-id, display: data}
  saksbehandler: {label: Saksbehandler}
  sak: {label: Sak}
  soknad_id: {label: Søknads-id, display: data}
  pasient_id: {label: Pasient-id, display: data}
  navn: {label: Navn}
  ident: {label: Fødselsnummer}
  tjenestetype: {label: Tjenestetype, display: data}
  tjeneste: {label: Tjeneste}
subtotals: enhet_id
sort_names: {enhet: enhetsorden}
*/
