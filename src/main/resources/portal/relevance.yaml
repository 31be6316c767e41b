# What a leader's units must have for a built-in report to be offered. A report that is not named
# needs what its area does.
data:
  spesialist: select from spesialistenhet
  henvisninger: select from henvisning
  kontakter: select from episode where type = 'kontakt'
  opphold: select from opphold
  senger: select from sengeperiode
  avtaler: select from planlagt_episode
  pakkeforlop: select from pakkeforlop
  psykisk-helsevern: >-
    select from spesialistenhet s join enhet_periode e on e.id = s.enhet_id where e.sektor in ('PHV', 'BUP')
  psykiatriske-opphold: select from oppholdsdel where i_psykisk_helsevern(sektor, fagomrade)
  rus: select from spesialistenhet s join enhet_periode e on e.id = s.enhet_id where e.sektor = 'TSB'
  russituasjoner: select from russituasjon
  vedtak: select from vedtak
  omsorg: select from tjeneste union all select from soknad
  tjenester: select from tjeneste
  soknader: select from soknad
  folketall: select from befolkning where ser_enhet(enhet_id)
  vekter: select from bistandsvekt
  meldinger: select from meldingstrafikk
  utskrivningsklare: select from opphold where utskrivningsklar_dato is not null union all select from meldt_utskrivningsklar
areas:
  specialist: spesialist
  coercion: vedtak
  municipal: soknader
  messages: meldinger
reports:
  henvisninger: henvisninger
  vurderingsfrist: henvisninger
  ventetid: henvisninger
  venteliste: henvisninger
  ventetid-npr: henvisninger
  ventetid-under-23: henvisninger
  forlopstider: pakkeforlop
  kontakter: kontakter
  ikke-mott: avtaler
  liggetid: opphold
  epikrisetid: opphold
  reinnleggelser: opphold
  belegg: senger
  ledelse-psykisk-helsevern: psykisk-helsevern
  tvangsinnleggelser: psykiatriske-opphold
  tvangsmiddelandel: psykiatriske-opphold
  tvang-per-dogn: psykiatriske-opphold
  ledelse-rus: rus
  avbrutt-rusbehandling: [rus, henvisninger]
  tilbakehold-rus: [rus, opphold]
  mbds: russituasjoner
  rusmidler: russituasjoner
  ledelse-omsorg: omsorg
  lederoversikt-omsorg: omsorg
  kostra: tjenester
  tjenestemottakere: tjenester
  bistandsbehov: tjenester
  bistandsniva: [tjenester, vekter]
  institusjonsdogn: tjenester
  oyeblikkelig-hjelp: tjenester
  tildelte-timer: tjenester
  iverksettingstid: omsorg
  dekningsgrad: [tjenester, folketall]
  utskrivningsklare-per-kommune: utskrivningsklare
