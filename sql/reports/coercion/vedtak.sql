/*
extends: _vedtaksliste
title: Vedtak etter psykisk helsevernloven
source: HIS 80702 I6.85-88
definition: >-
  Vedtak av alle typer som er fattet i perioden. Mangler vedtakstiden, gjelder iverksettelsen.
  Oppstart er dagen det tvungne vernet ble etablert, ellers dagen det rettslige grunnlaget gjelder
  fra. Utkast er med og er merket.
where: i_perioden(vedtakstid, :from_tid, :to_tid)
columns:
  vedtaksdato: {label: Vedtaksdato, display: data}
  iverksatt_tid: {label: Iverksatt}
  behandlingsstart: {label: Oppstart av behandlingen}
*/
select v.*, vedtak_utkast as utkast, vedtak_fjernet as fjernet, vedtak_sperret as sperret,
  v.vedtakstid::date as vedtaksdato,
  coalesce(d.vern_etablert_dato, v.grunnlag_fra_tid::date) as behandlingsstart
from vedtaksliste v
left join verndel d on d.id = v.grunnlag_id
