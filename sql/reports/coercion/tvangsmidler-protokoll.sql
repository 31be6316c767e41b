/*
extends: _vedtaksprotokoll
title: Protokoll over tvangsmidler
source: HIS 80702 I6.96-97
definition: >-
  Vedtak om tvangsmidler som er fattet i perioden. Mangler vedtakstiden, gjelder iverksettelsen.
  Opphøret er hentet fra vedtaket, ellers fra loggen, og varigheten er medgått tid. Et hastevedtak
  som faglig ansvarlig opprettholdt, er merket *. Utkast er med og er merket.
where: familie = 'T' and i_perioden(vedtakstid, :from_tid, :to_tid)
columns:
  iverksatt_tid: {label: Startet}
  slutt_tid: {label: Opphørte}
  varighet: {label: Varighet}
  timer: {label: Timer, display: data}
  hastevedtak: {label: Hastevedtak, display: data}
  hastevedtak_tid: {label: Hastevedtak fattet, display: data}
  hastevedtak_av: {label: Hastevedtak fattet av, display: data}
  ansvarlig_informert_tid: {label: Faglig ansvarlig informert, display: data}
  hastevedtak_oppfolging: {label: Oppfølging av hastevedtaket, display: data}
  opprettholdt: {label: Opprettholdt, display: data}
  om_hastevedtak: {label: Om hastevedtaket, display: below}
  logg: {label: Logg, display: below}
*/
