/*
extends: tvangsmidler-protokoll
title: Melding om nye vedtak om tvangsmidler
source: Psykisk helsevernforskriften 2026 § 5
definition: >-
  Vedtak om tvangsmidler som er skrevet ned eller iverksatt i perioden, og tidligere vedtak der
  bruken opphørte i perioden eller fortsatt står uten slutt. Utkast er med og er merket.
empty: Ingen nye vedtak om tvangsmidler.
where: >-
  familie = 'T' and (i_perioden(vedtakstid, :from_tid, :to_tid) or i_perioden(start_tid, :from_tid, :to_tid)
  or slutt_tid >= :from_tid and slutt_tid < :to_tid or uten_slutt and start_tid < :to_tid)
sort: ["vedtakstid:desc", vedtak_id]
*/
