/*
extends: tvangsbehandling-protokoll
title: Behandling med legemidler uten eget samtykke
source: HIS 80702 I6.105-106
definition: >-
  Vedtak om legemidler (B21) som er iverksatt i perioden. Legemiddel, dose og form er hentet fra
  forskrivningene, ellers fra loggen. Utkast er med og er merket.
where: vedtakstype = 'B21' and i_perioden(start_tid, :from_tid, :to_tid)
columns:
  vedtakstype: {label: Vedtakstype, display: data}
  vedtakstype_tekst: omit
  hjemmel: {label: Grunnlag, display: data}
  annen_behandlingsform: omit
  legemiddel: {label: Legemiddel}
  dose: {label: Dose}
  administrasjonsform: {label: Form}
*/
select v.*, vedtak_utkast as utkast, vedtak_fjernet as fjernet, vedtak_sperret as sperret, m.*
from vedtaksliste v
left join lateral (
  select string_agg(legemiddel, '; ' order by legemiddel, dose, form) as legemiddel,
    string_agg(coalesce(dose, '–'), '; ' order by legemiddel, dose, form) as dose,
    string_agg(coalesce(form, '–'), '; ' order by legemiddel, dose, form) as administrasjonsform
  from (
    select concat_ws(' ', legemiddel, styrke), dose,
      nullif(concat_ws(' ', administrasjonsform, case when depot then '(depot)' end), '')
    from alle_forskrivning
    where vedtak_id = v.vedtak_id and utkast = v.vedtak_utkast and fjernet = v.vedtak_fjernet
    union
    select legemiddel, dose, administrasjonsform
    from alle_gjennomforing
    where vedtak_id = v.vedtak_id and utkast = v.vedtak_utkast and fjernet = v.vedtak_fjernet
      and legemiddel is not null
      and not exists (select from forskrivning where vedtak_id = v.vedtak_id)
  ) l (legemiddel, dose, form)
) m on true
