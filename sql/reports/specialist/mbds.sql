/*
extends: _spesialist
title: Minste basis datasett (MBDS)
definition: >-
  Svarene på hver variabel, fra hver pasients siste kartlegging i perioden og episoden og henvisningen som
  den hører til. «Ukjent» er et registrert svar; «Ikke registrert» betyr at svaret mangler. Andelen er av
  pasientene i variabelens sumrad. Der flere svar er mulig, kan andelene bli over 100 prosent til sammen.
  Spørsmål om ett bestemt rusmiddel, virus og lignende gjelder pasientene som har det registrert.
source: HIS 1031 kap. 5
parameters:
  variabel: {label: Variabel, column: variabel, help: "one variable, such as boligforhold"}
group:
  variabel: {label: Variabel, text: mbds_navn(variabel), order: nr}
  kode: {label: Svar, text: "mbds_svar(variabel, kode)"}
subtotals: true
total: false
columns:
  antall: {label: Pasienter, distinct: id}
  andel: {label: Andel, share: [antall]}
*/
with s as materialized (
  select * from siste_russituasjon(:from, :to, :units, :sektor)
), e as materialized (
  select s.id as kartlegging, e.* from s join episode e on e.id = s.episode_id
), rad (kartlegging, tabell, felter) as materialized (
  select id, 'russituasjon', to_jsonb(s) from s
  union all
  select s.id, 'pasient', jsonb_build_object('kjonn', kjonn, 'kommunenummer', kommunenummer,
    'alder', alder(fodselsdato, s.kartlagt_dato))
  from s join pasient p on p.id = s.pasient_id
  union all select kartlegging, 'episode', to_jsonb(e) from e
  union all select kartlegging, 'henvisning', to_jsonb(t) from e join henvisning t on t.id = e.henvisning_id
  union all select kartlegging, 'utsettelse', to_jsonb(t) from e join utsettelse t using (henvisning_id)
  union all select kartlegging, 'tilstand', to_jsonb(t) from e join tilstand t on t.episode_id = e.id
  union all select kartlegging, 'prosedyre', to_jsonb(t) from e join prosedyre t on t.episode_id = e.id
  union all select kartlegging, 'samarbeidspart', to_jsonb(t) from e join samarbeidspart t on t.episode_id = e.id
  union all select kartlegging, 'utfort_tjeneste', to_jsonb(t) from e join utfort_tjeneste t on t.episode_id = e.id
  union all select s.id, 'rusmiddel', to_jsonb(t) from s join rusmiddel t on t.russituasjon_id = s.id
  union all select s.id, 'overdose', to_jsonb(t) from s join overdose t on t.russituasjon_id = s.id
  union all select s.id, 'blodsmitte', to_jsonb(t) from s join blodsmitte t on t.russituasjon_id = s.id
  union all select s.id, 'psykisk_vanske', to_jsonb(t) from s join psykisk_vanske t on t.russituasjon_id = s.id
  union all select s.id, 'omsorgsperson', to_jsonb(t) from s join omsorgsperson t on t.russituasjon_id = s.id
  union all select s.id, 'barn_i_boenhet', to_jsonb(t) from s join barn_i_boenhet t on t.russituasjon_id = s.id
  union all
  select s.id, 'tidligere_behandling', to_jsonb(t) from s join tidligere_behandling t on t.russituasjon_id = s.id
), tabellrad as materialized (
  -- A patient without a row in some table lacks its answers.
  select s.pasient_id, s.enhet_id, s.sperret, s.kartlagt_dato, t.tabell, rad.felter
  from s
  cross join (select distinct tabell from mbds_variabel) t
  left join rad on rad.kartlegging = s.id and rad.tabell = t.tabell
)
select (r.pasient_id || ' ' || n.variabel) collate "C" as id, r.pasient_id, r.enhet_id, r.sperret,
  r.kartlagt_dato as dato, v.nr, n.variabel, mbds_kode(n.svar, v.grenser, v.ukjent) collate "C" as kode
from tabellrad r
join mbds_variabel v on v.tabell = r.tabell and (v.per is null or r.felter ->> v.per is not null)
cross join lateral (
  select (v.id || coalesce(':' || (r.felter ->> v.per), '')) collate "C" as variabel,
    unnest(case
      when jsonb_typeof(r.felter -> v.kolonne) = 'array'
        then array(select jsonb_array_elements_text(r.felter -> v.kolonne))
      else array[r.felter ->> v.kolonne]
    end) as svar
) n
