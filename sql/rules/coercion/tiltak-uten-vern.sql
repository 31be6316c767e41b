/*
title: Tvang uten et vern som ga rom for det
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven §§ 4-2 a, 4-4, 4-5, 4-7 a og 4A-6 a
message: Tiltaket ({tiltak}) ble gjennomført {nar}, {tilstand}. Hva var grunnlaget?
action: >-
  Kontroller tidspunktene og det rettslige grunnlaget. Er de riktige, må tiltaket stanses, og faglig
  ansvarlig må redegjøre.
examines: select from grunnlag
*/
select b.vedtak_id as rad_id, b.brudd_fra, b.brudd_til, i_ord('9275', b.vedtakstype) as tiltak, b.nar,
  case b.bortfall
    when 'opphor' then 'etter at det var vedtatt at vernet skulle opphøre ' || vis(b.grense_tid)
    when 'medhold' then 'etter at klagen på vernet fikk medhold ' || vis(b.grense_tid::date - 1)
    when 'avslag' then 'etter at vernet gikk ut ' || vis(b.grense_tid::date - 1) || ' og forlengelse var avslått'
    when 'utlopt' then 'etter at vernet gikk ut ' || vis(b.grense_tid::date - 1) || ' uten forlengelse'
    else case when b.hjemmel is null then 'da pasienten ikke var registrert under tvungent vern'
      else 'mens grunnlaget var «' || i_ord('9300', b.hjemmel) || '»' end
  end as tilstand,
  case when b.vedtakstype like 'B%' then 'psykisk helsevernloven § 4-4 første ledd' else lovsted(b.vedtakstype) end
    || case when b.brudd_til >= '2026-06-01' then ' og § 4-2 a' else '' end as kildehenvisning
from hjemmelsbrudd b
join vedtak_med_grunnlag v on v.id = b.vedtak_id
-- A decision that was made under the wrong basis has a rule of its own for its first day.
where b.arsak = 'uten_vern'
  and (b.bortfall is null and b.hjemmel = v.hjemmel and b.brudd_til = v.start_tid::date) is not true
