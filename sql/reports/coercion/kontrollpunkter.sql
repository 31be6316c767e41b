/*
title: Kontrollpunkter
source: Psykisk helsevernforskriften 2026 § 47
audience: [commission]
definition: >-
  Registreringer som kan tyde på at loven ikke er fulgt, der det skjedde, pågikk eller forfalt i
  perioden. Hvert punkt er et spørsmål til kommisjonen, ikke en konklusjon, og er vurdert etter
  reglene som gjaldt den dagen.
empty: Reglene som hadde data, ga ingen kontrollpunkter.
rules: {areas: [coercion, site]}
where: alvor = 'lovkontroll' and periodens
parameters:
  behandlet: {label: Behandlet av kommisjonen, choices: [ja, nei], column: behandlet}
columns:
  pasient: {label: Pasient, display: heading}
  personnummer: {label: Fødselsnummer, display: heading}
  pasient_id: {label: Pasient (id), display: heading}
  enhet_id: {label: Enhet (id), display: data}
  enhet: {label: Enhet}
  regel: {label: Regel, display: data}
  tittel: {label: Kontroll}
  tabell: {label: Tabell, display: data}
  rad_id: {label: Gjelder}
  vedtak_id: {label: Vedtak (id), display: data}
  melding: {label: Spørsmål}
  kilde: {label: Kilde}
  tiltak: {label: Tiltak, display: data}
  vekt: {label: Vekt, display: data}
  brudd_fra: {label: Fra, display: data}
  brudd_til: {label: Til, display: data}
  behandlet_dato: {label: Behandlet, display: data}
  oppfolging: {label: Oppfølging, display: below}
  sak: {label: Saksnøkkel, display: data}
  versjon: {label: Versjon, display: data}
sort: [pasientrekkefolge, vekt, regel, rad_id, brudd_fra]
*/
select f.*, p.*, vis_enhet(f.enhet_id, f.enhet_dato) as enhet, r.tittel, k.*, s.*, m.behandlet_dato,
  vis(m.behandlet_dato is not null) as behandlet,
  -- A finding that has no unit is kept in every period, but belongs to its own.
  coalesce(f.brudd_fra <= :to and coalesce(f.brudd_til, f.brudd_fra) >= :from, f.i_perioden) as periodens,
  case
    when m.behandlet_dato is not null then 'Behandlet ' || vis(m.behandlet_dato)
      || case when f.brudd_til > m.behandlet_dato then ', men har fortsatt etter det.' else '.' end
    when m.sist is not null then 'Behandlet ' || vis(m.sist) || ', men åpnet igjen fordi registreringen er endret.'
  end as oppfolging
from funn f
join regelstatus r using (regel)
left join lateral vis_pasient(f.pasient_id) p on true
cross join lateral (
  select concat_ws(' ', f.regel, f.brudd_fra - date '2000-01-01') collate "C" as emne,
    case f.tabell
      when 'vedtak' then f.rad_id
      when 'gjennomforing' then (select vedtak_id from alle_gjennomforing where id = f.rad_id)
      when 'klage' then (select vedtak_id from alle_klage where id = f.rad_id)
    end as vedtak_id
) k
-- The log of a restraint or of skjerming is part of its record. A further dose is a record of its own.
cross join lateral (
  select saksnokkel(f.tabell, coalesce(f.rad_id, f.funn_id), k.emne) as sak,
    md5(concat(f.avtrykk, (
      select a.avtrykk from vedtaksavtrykk a join alle_vedtak v on v.id = a.vedtak_id
      where f.tabell = 'vedtak' and v.id = f.rad_id and v.vedtakstype ~ '^[ST]'))) collate "C" as versjon
) s
cross join lateral (
  select max(dato) filter (where avtrykk = s.versjon) as behandlet_dato, max(dato) as sist
  from kommisjonsmerke
  where sak = s.sak
) m
where f.tabell in ('vedtak', 'gjennomforing', 'klage', 'rettslig_grunnlag', 'forlengelse')
  or f.alvor = 'lovkontroll' and f.tabell not in ('rusvedtak', 'rusklage')
