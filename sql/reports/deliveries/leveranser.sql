/*
title: Leveranser til registrene
definition: >-
  Én rad for hver melding som er laget i perioden eller dekker noe av den, og én for hver leveranse som ble stoppet av feil.
  En melding uten kvittering etter 96 timer er forfalt og regnes som avvist, men en kvittering som
  kommer senere, gjelder. Kvitteringen sier bare at meldingen er mottatt. Innholdet er ikke godkjent
  før registerets svar er ført inn. Nye, endrede og borte er rader sammenlignet med forrige leveranse av samme melding.
  Holdt tilbake og feil gjelder hele leveransen.
source: HIS 80415; HIS 80507 kap. 6.4
audience: [registry]
personal: false
empty: Ingen leveranser er laget i perioden.
columns:
  leveranse: {label: Nr.}
  register: {label: Register, display: data}
  enhet_id: {label: Enhet}
  fra: {label: Fra}
  til: {label: Til}
  laget_tid: {label: Laget}
  bruker: {label: Av}
  mottaker: {label: Mottaker}
  meldingstype: {label: Melding}
  lopenr: {label: Løpenr.}
  status: {label: Status}
  eksportert: {label: Rader}
  nye: {label: Nye}
  endrede: {label: Endrede}
  borte: {label: Borte}
  holdt_tilbake: {label: Holdt tilbake}
  feil: {label: Feil}
  advarsler: {label: Advarsler, display: data}
  lovkontroller: {label: Lovkontroller, display: data}
  sendt_tid: {label: Sendt, display: data}
  kvitteringsfrist_tid: {label: Frist for kvittering, display: data}
  kvittert_tid: {label: Kvittert, display: data}
  arsak: {label: Årsak, display: below}
  merknad: {label: Merknad, display: below}
  svar_tid: {label: Registerets svar ført inn, display: data}
  fil: {label: Fil, display: data}
  melding_id: {label: Meldings-id, display: data}
  sha256: {label: SHA-256, display: data}
  validert_mot: {label: Validert mot, display: data}
sort: ["leveranse:desc", lopenr, meldingstype]
*/
select l.id as leveranse, upper(l.register) as register, l.enhet_id, l.fra, l.til, l.tid as laget_tid,
  l.bruker, case when l.produksjon then 'produksjon' else 'validering' end as mottaker,
  m.meldingstype, m.lopenr, coalesce(m.tilstand, 'stoppet') as status,
  coalesce(t.antall, 0) as eksportert, t.nye, t.endrede, t.borte,
  l.holdt_tilbake, l.feil, l.advarsler, l.lovkontroller,
  m.sendt_tid, m.kvitteringsfrist_tid, m.kvittert_tid, m.arsak, m.svar_tid,
  nullif(concat_ws(' ',
    case
      when m.slettet_tid is not null
        then 'Fjernet fra arkivet ' || vis(m.slettet_tid) || ', fordi leveransen hadde med noe som er slettet.'
      when m.redigert_tid is not null
        then 'Slettede opplysninger ble tatt ut av arkivkopien ' || vis(m.redigert_tid)
          || '. Den er ikke lenger lik filen som ble levert.'
    end,
    case when m.tilstand like 'mottatt%' then 'Kvitteringen sier ikke om innholdet er godkjent.' end,
    'Registerets svar: ' || m.svar_merknad || '.',
    case o.erstattet
      when false then 'Koden for innvilget og avslått (tjVedtak) er omvendt. Lag leveransen på nytt, og send den igjen.'
      when true then 'Koden for innvilget og avslått (tjVedtak) var omvendt, men en senere leveranse har rettet det.'
    end,
    'Volumet har falt kraftig: ' || l.volumfall || '.'), '') as merknad,
  m.navn as fil, m.melding_id, m.sha256, m.validert_mot
from leveranse l
left join leveransemelding m on m.leveranse_id = l.id
left join omvendt_iplos o on o.leveranse_id = l.id and m.meldingstype = 'KPR_IPL'
left join (
  select leveranse_id, meldingstype, sum(antall)::bigint as antall, sum(nye)::bigint as nye,
    sum(endrede)::bigint as endrede, sum(borte)::bigint as borte
  from leveransetelling
  group by 1, 2
) t on t.leveranse_id = l.id and t.meldingstype = m.meldingstype
where l.uttak_tid >= :from_tid and l.uttak_tid < :to_tid or l.fra <= :to and l.til >= :from
