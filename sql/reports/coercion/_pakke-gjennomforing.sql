/*
extends: _pasientliste
title: Doser og annen gjennomføring
definition: >-
  All behandling og alle legemidler som er logget i perioden, og skjerming og tvangsmidler etter vedtak fra
  andre perioder. Loggen til periodens vedtak om skjerming og tvangsmidler står i protokollene.
empty: Ingenting er logget utover det som står i protokollene.
rules: {areas: [coercion, site]}
columns:
  enhet: {label: Enhet, display: data}
  vedtak_id: {label: Vedtak}
  vedtakstype_tekst: {label: Type}
  vedtakstid: {label: Vedtatt}
  legemiddel: {label: Legemiddel}
  dose: {label: Dose}
  administrasjonsform: {label: Form}
  antall: {label: Antall}
  tider: {label: Når}
sort: [pasientrekkefolge, forste_tid, vedtak_id]
*/
select pasient, personnummer, pasient_id, pasientrekkefolge, enhet_id, enhet, utkast, fjernet, sperret, vedtak_id,
  vedtakstype_tekst, vedtakstid, legemiddel, dose, administrasjonsform, count(*) as antall,
  min(gjennomfort_tid) as forste_tid,
  string_agg(
    concat_ws(' ',
      case when avsluttet_tid is null and gjennomfort_tid >= :from_tid then to_char(gjennomfort_tid, 'DD.MM. HH24:MI')
        else vis_tidsrom(gjennomfort_tid, avsluttet_tid) end,
      lower(endring_tekst)),
    '; ' order by gjennomfort_tid) as tider,
  bool_or(gjennomforing_id in (select rad_id from pakke_punkter where vist and tabell = 'gjennomforing'))
    or vedtak_id in (select rad_id from pakke_punkter where vist and tabell = 'vedtak') as har_kontrollpunkt
from pakke_logg
where legemiddel is not null or vedtakstype !~ '^[ST]' or (protokolldato between :from and :to) is not true
group by pasient, personnummer, pasient_id, pasientrekkefolge, enhet_id, enhet, utkast, fjernet, sperret, vedtak_id,
  vedtakstype_tekst, vedtakstid, legemiddel, dose, administrasjonsform
