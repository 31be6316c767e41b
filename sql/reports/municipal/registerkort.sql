/*
title: IPLOS registerkort
source: HIS 80315 PL8.27-28
audience: [caseworker]
definition: >-
  Opplysningene som gjaldt på periodens siste dag, med tjenestene og avslagene i perioden. Uten pasient skrives et
  kort for hver person som hadde en tjeneste på siste dag. Funksjonsvariabler utenfor de valgte gruppene får blanke
  felt. Innholdet følger IPLOS 3.7; oppsettet er ikke det originale kortets.
parameters:
  funksjoner:
    label: Registrerte funksjonsverdier
    type: codes
    code: funksjonsgruppe
    default: alle
    help: "alle, ingen, eller noen av gruppene sosialt, helse, hushold, egenomsorg, kognitivt og sanser."
columns:
  pasient_id: {label: Pasient-id, display: data}
  overskrift: {label: Person og del, display: heading}
  del: {label: Del, display: data}
  felt: {label: Opplysning}
  verdi: {label: Verdi}
  gjelder_fra: {label: Dato}
layout: pages
sort: [person, pasient_id, delorden, orden]
empty: Ingen personer passer til utvalget.
*/
with person as materialized (
  select p.*, b.kommunenummer as bostedskommune, b.bydel as bostedsbydel
  from pasient p
  left join bosted_periode b on b.pasient_id = p.id and :until between b.fra_dato and b.til_dato
  where p.id = :patient or :patient is null and p.id in (
    select pasient_id from valgte_tjenester(:until, :until, :units, :unit_days))
), linje (pasient_id, delorden, del, orden, felt, verdi, gjelder_fra, sperret) as (
  select p.id, 1, 'Personalia', f.nr::text, f.felt, f.verdi, null::date, false
  from person p, lateral (values
    (1, 'Navn', p.navn collate "C"),
    (2, 'Fødselsnummer', p.ident),
    (3, 'Fødselsdato', coalesce(to_char(p.fodselsdato, 'DD.MM.YYYY'), 'Ukjent dag i ' || p.fodselsaar)),
    (4, 'Kjønn', kodetekst('3101', p.kjonn)),
    (5, 'Adresse', case when p.hemmelig_adresse then 'Skjermet adresse' else p.adresse end),
    (6, 'Kommune og bydel', case when not p.hemmelig_adresse
      then concat_ws(' ', p.bostedskommune, kodetekst('3402', p.bostedskommune), p.bostedsbydel) collate "C"
    end),
    (7, 'Død', to_char(p.dodsdato, 'DD.MM.YYYY'))) f (nr, felt, verdi)
  union all
  select p.id, 2, 'Personopplysninger', lpad(f.nr::text, 2, '0'), f.felt,
    coalesce(f.kode || ' ' || k.tekst, f.kode), f.dato, coalesce(o.sperret, false)
  from person p
  left join personopplysningsperiode o
    on o.pasient_id = p.id and o.fra_dato <= :until and coalesce(o.siste_dag, :until) >= :until
  cross join personopplysningsfelt(o) f
  left join kode k on k.kodeverk = f.kodeverk and k.kode = f.kode
  union all
  select p.id, 3, 'Funksjonsnivå', lpad(v.kode, 8, '0'), v.kode || ' ' || v.tekst,
    coalesce(f.verdi || ' ' || s.tekst, f.verdi), f.dato, coalesce(f.sperret, false)
  from person p
  join kode v on v.kodeverk = '9111'
  left join siste_funksjoner(:until) f on f.pasient_id = p.id and f.variabel = v.kode
    and (:patient is null or f.pasient_id = :patient)
    and :funksjoner && array['ALLE', upper(funksjonsgruppe(v.kode))]
  left join kode s on s.kodeverk = 'funksjonsverdi' and s.kode = f.verdi
  union all
  select pasient_id, 4, 'Diagnoser', fra_dato || id, kodeverk,
    concat_ws(' ', kode, kodetekst(kodeverk, kode)), fra_dato, sperret
  from diagnose
  where fra_dato <= :until and coalesce(til_dato, :until) >= :until
  union all
  select t.pasient_id, 5, 'Tjenester', t.vedtak_dato || t.id, coalesce(n.navn, t.tjenestetype),
    concat_ws(', ', coalesce('Fra ' || to_char(t.start_dato, 'DD.MM.YYYY'), 'Ikke startet')
        || coalesce(' til ' || to_char(t.siste_dag, 'DD.MM.YYYY'), ''),
      case when t.timer_per_uke is not null then vis(t.timer_per_uke) || ' timer per uke' end,
      'institusjon ' || t.institusjon_orgnr),
    t.vedtak_dato, t.sperret
  from tjenesteforlop t
  left join tjenestenavn n on n.id = t.tjenestetype
  where least(t.start_dato, t.vedtak_dato) <= :until and coalesce(t.siste_dag, :until) >= :from
  union all
  select s.pasient_id, 5, 'Tjenester', s.vedtak_dato || s.id, coalesce(n.navn, s.tjenestetype), 'Avslått',
    s.vedtak_dato, s.sperret
  from soknad s
  left join tjenestenavn n on n.id = s.tjenestetype
  where s.utfall = 'avslatt' and s.vedtak_dato between :from and :until
  union all
  select pasient_id, 6, 'Døgntilbud', fra_dato || id, 'Institusjon ' || institusjon_orgnr,
    coalesce('Til ' || to_char(til_dato, 'DD.MM.YYYY'), 'Løper'), fra_dato, sperret
  from dogntilbud
  where fra_dato <= :until and coalesce(til_dato, :until) >= :from
)
select l.pasient_id, personlinje(p.navn, p.ident, p.id) collate norsk as person,
  personlinje(p.navn, p.ident, p.id) collate norsk || ': ' || l.del as overskrift,
  l.delorden, l.del, l.orden, l.felt, l.verdi, l.gjelder_fra, l.sperret or p.sperret as sperret
from linje l
join person p on p.id = l.pasient_id
