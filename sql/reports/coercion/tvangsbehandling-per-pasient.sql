/*
extends: _tvangsbehandling
title: Behandling uten eget samtykke per pasient
source: HIS 80702 I6.108
audience: [commission]
group:
  pasient_id: {label: Pasient, names: pasient}
*/
