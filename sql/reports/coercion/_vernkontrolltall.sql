/*
title: Tre- og seksmånederskontroller
definition: >-
  Kontroller som er registrert utført i perioden, og kontroller som forfalt i perioden mens vernet
  varte. En tremånederskontroll faller bort når etableringen er påklaget.
empty: Ingen kontroller er utført eller forfalt i perioden.
where: type in ('tremaneder', 'seksmaneder') and dato between :from and :to
group:
  kontroll:
    label: Kontroll
    value: case type when 'tremaneder' then 'Etter tre måneder (§ 44)' else 'Etter seks måneder (§ 49)' end
columns:
  utfort: {label: Utført, count: utfort, needs: [vernkontroll]}
  forfalt: {label: I alt, band: Forfalt i perioden, count: not utfort}
  bortfalt: {label: Falt bort, band: Forfalt i perioden, count: bortfalt}
  ikke_registrert: {label: Ikke registrert utført, band: Forfalt i perioden, count: mangler, needs: [vernkontroll]}
*/
select id, pasient_id, enhet_id, enhet_dato, sperret, type, dato, true as utfort, false as bortfalt, false as mangler
from vernkontroll
union all
select coalesce(grunnlag_id, vedtak_id) || ' ' || frist, pasient_id, enhet_id, frist, sperret, type, frist, false,
  bortfalt and utfort_dato is null, not bortfalt and utfort_dato is null
from frister(least(:to, :now::date))
