/*
title: Klager på vedtak om tjenester
source: HIS 80315 PL8.51
audience: [leader, caseworker]
definition: >-
  Klager som ble mottatt i perioden, etter tjenesten det ble søkt om, og utfallet hos hver instans fram til nå.
  En klage som har vært hos flere instanser, teller hos hver av dem. Statsforvalteren het tidligere fylkesmannen.
parameters:
  type: {label: Tjenestetype, type: codes, code: 9151, column: tjenestetype}
  decided-by: {label: Saksbehandler, column: saksbehandler_id}
group:
  tjenestetype: {label: Tjenestetype, code: 9151}
columns:
  mottatt: {label: Klager mottatt, count: true}
  innvilget_saksbehandler: {label: Omgjort av saksbehandler, count: utfall_saksbehandler = 'innvilget'}
  innvilget_nemnd: {label: Innvilget, band: Utvalg eller nemnd, count: utfall_nemnd = 'innvilget'}
  avslatt_nemnd: {label: Avslått, band: Utvalg eller nemnd, count: utfall_nemnd = 'avslatt'}
  innvilget_fylkeslege: {label: Innvilget, band: Fylkeslegen, count: utfall_fylkeslege = 'innvilget'}
  avslatt_fylkeslege: {label: Avslått, band: Fylkeslegen, count: utfall_fylkeslege = 'avslatt'}
  innvilget_statsforvalter: {label: Innvilget, band: Statsforvalteren, count: utfall_statsforvalter = 'innvilget'}
  avslatt_statsforvalter: {label: Avslått, band: Statsforvalteren, count: utfall_statsforvalter = 'avslatt'}
chart: none
empty: Ingen klager ble mottatt i perioden.
*/
select k.id, k.pasient_id, k.enhet_id, k.sperret, k.mottatt_dato as dato, k.mottatt_dato as enhet_dato, s.tjenestetype,
  s.lokal_tjenestetype, s.saksbehandler_id, case when kjent then k.besvart_dato end as besvart_dato,
  case when kjent then k.utfall_saksbehandler end as utfall_saksbehandler,
  case when kjent then k.utfall_nemnd end as utfall_nemnd,
  case when kjent then k.utfall_fylkeslege end as utfall_fylkeslege,
  case when kjent then k.utfall_statsforvalter end as utfall_statsforvalter
from soknadsklage k
left join soknad s on s.id = k.soknad_id
cross join lateral (select coalesce(k.besvart_dato <= :today, true)) b (kjent)
where k.mottatt_dato between :from and :until
