/*
title: Viderehenvisninger
source: HIS 1208
definition: >-
  Én rad for hvert forløp (ForlopsId) som ble viderehenvist første gang i perioden, med opplysningene fra den siste
  meldingen som ikke er erstattet eller kansellert. En viderehenvisning uten ForlopsId har egen rad. Dagene regnes
  fra ansiennitetsdatoen. Meldingen viser status da den ble sendt, så at sluttdato mangler, betyr ikke at pasienten
  fortsatt venter.
audience: [registry]
columns:
  pasient_id: {label: Pasient-id, display: data}
  navn: {label: Navn}
  ident: {label: Fødselsnummer}
  viderehenvist_dato: {label: Henvist videre}
  avsender: {label: Fra}
  mottaker: {label: Til}
  rett_til_helsehjelp: {label: Rett}
  ansiennitetsdato: {label: Ansiennitet}
  vurderingsdato: {label: Vurdert}
  frist: {label: Frist}
  ventetid_sluttdato: {label: Sluttdato, band: Ventetid}
  ventetid_sluttkode: {label: Kode, band: Ventetid, code: 8445}
  ventetid_dager: {label: Dager, band: Ventetid}
  friststatus: {label: Friststatus}
  vurdering_dager: {label: Dager til vurdering, display: data}
  viderehenvisninger: {label: Antall viderehenvisninger, display: data}
  forlop_id: {label: ForlopsId, display: data}
  melding_id: {label: Meldings-id, display: data}
sort: [viderehenvist_dato, navn, melding_id]
empty: Ingen viderehenvisninger i perioden.
*/
select h.id as melding_id, h.forlop_id, h.pasient_id, h.navn, h.ident, h.sperret, h.avsender, h.mottaker,
  h.viderehenvist_dato, h.viderehenvist_dato as dato, h.viderehenvisninger, h.rett_til_helsehjelp,
  h.ansiennitetsdato, h.vurderingsdato, h.frist, h.ventetid_sluttdato, h.ventetid_sluttkode,
  case when h.vurderingsdato between r.start and r.grense then h.vurderingsdato - h.ansiennitetsdato end as vurdering_dager,
  case when h.ventetid_sluttdato between r.start and r.grense then h.ventetid_sluttdato - h.ansiennitetsdato end
    as ventetid_dager,
  case
    when h.frist is null or h.rett_til_helsehjelp is not true then 'ingen frist'
    when h.ventetid_sluttdato > h.frist then 'avsluttet etter fristen'
    when h.ventetid_sluttdato is not null then 'avsluttet innen fristen'
    when p.dodsdato <= :today then 'pasienten er død'
    when h.frist < :today then 'fristen er ute, start ikke meldt'
    else 'fristen løper'
  end as friststatus
from (
  select *, min(forste_tid) over forlop::date as viderehenvist_dato, count(*) over forlop as viderehenvisninger,
    row_number() over (forlop order by tid desc, id) as nr
  from meldt_henvisning
  where meldingstype = 'HENVISNING_VIDERE' and tid <= :now
  window forlop as (partition by person, coalesce(lower(forlop_id), id))
) h
left join person p on p.id = h.pasient_id
-- A date before the birth, or far after the message, gives no duration.
cross join lateral (
  select case when h.ansiennitetsdato >= greatest(p.fodt_tidligst, date '1901-01-01') then h.ansiennitetsdato end,
    h.dato + 366
) r (start, grense)
where h.nr = 1 and h.viderehenvist_dato between :from and :to
  and (:units is null or h.id in (select melding_id from melding_gjelder(:units, :unit_days)))
