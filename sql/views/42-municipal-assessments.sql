-- Each function score, with the days on which it holds.
create view funksjonsperiode as
select * from derived.funksjonsperiode f
where (not sperret or ser_sperret()) and ser_pasient(pasient_id)
  and (ser_alle_enheter() or exists (select from pasient_enhet egen where egen.pasient_id = f.pasient_id));

-- Each registration of person facts, with the days on which it holds: until the next one.
create view personopplysningsperiode as
select o.*,
  least(o.til_dato, lead(o.fra_dato) over (partition by o.pasient_id order by o.fra_dato, o.id) - 1)
    as siste_dag
from personopplysning o;

-- Each person's latest score for each variable by `dag`, unless it had run out.
create function siste_funksjoner(dag date) returns setof funksjonsperiode
language sql stable parallel safe as $$
  select * from funksjonsperiode where dato <= dag and coalesce(siste_dag >= dag, true)
$$;

-- The groups that a register card can be limited to (PL8.28); the grouping is our own.
create function funksjonsgruppe(variabel text) returns text language sql immutable parallel safe
return case
  when variabel in ('1', '3', '17', '19', '20') then 'sosialt'
  when variabel = '4' then 'helse'
  when variabel in ('2', '6', '9', '18') then 'hushold'
  when variabel in ('5', '7', '8', '10', '11', '12') then 'egenomsorg'
  when variabel in ('15', '16') then 'kognitivt'
  when variabel in ('13', '14') then 'sanser'
end;

-- One registration of person facts as a line for each.
create function personopplysningsfelt(o personopplysningsperiode)
returns table (nr integer, felt text, kodeverk text, kode text, dato date)
language sql immutable parallel safe as $$
  values
    (1, 'Sivilstand', '3103', o.sivilstand, null::date),
    (2, 'Husstand', 'iplos-husstand', o.husstand, null),
    (3, 'Omsorg for barn', '9159', o.omsorg_barn, null),
    (4, 'Privat ubetalt hjelp', '9168', o.privat_hjelp, null),
    (5, 'Boligtype', '9112', o.boligtype, null),
    (6, 'Tilrettelagt bolig', '9159', o.bolig_tilrettelagt, null),
    (7, 'Vurdert av tannhelsepersonell', null, null, o.vurdert_tannhelse_dato),
    (8, 'Vurdert av lege', null, null, o.vurdert_lege_dato),
    (9, 'Individuell plan', 'iplos-plan', o.individuell_plan, null),
    (10, 'Koordinator', case o.koordinator when '9' then 'iplos-svar' else '9188' end, o.koordinator, null),
    (11, 'Trenger bistand til arbeid eller utdanning', 'iplos-svar', o.arbeid_bistand_behov, null),
    (12, 'Mottar bistand til arbeid eller utdanning', 'iplos-mottar', o.arbeid_bistand_mottar, null),
    (13, 'Trenger transport til arbeid eller utdanning', 'iplos-svar', o.arbeid_transport_behov, null),
    (14, 'Mottar transport til arbeid eller utdanning', 'iplos-mottar', o.arbeid_transport_mottar, null),
    (15, 'Trenger bistand til fritidsaktiviteter', 'iplos-svar', o.fritid_bistand_behov, null),
    (16, 'Mottar bistand til fritidsaktiviteter', 'iplos-mottar', o.fritid_bistand_mottar, null),
    (17, 'Trenger transport til fritidsaktiviteter', 'iplos-svar', o.fritid_transport_behov, null),
    (18, 'Mottar transport til fritidsaktiviteter', 'iplos-mottar', o.fritid_transport_mottar, null),
    (19, 'Legemiddelgjennomgang', 'iplos-svar', o.legemiddelgjennomgang, o.legemiddelgjennomgang_dato),
    (20, 'Ernæring kartlagt', 'iplos-svar', o.ernaering_kartlagt, o.ernaering_kartlagt_dato),
    (21, 'Risiko for underernæring', 'iplos-svar', o.ernaering_risiko, o.ernaering_risiko_dato),
    (22, 'Ernæringsplan', 'iplos-svar', o.ernaering_plan, o.ernaering_plan_dato),
    (23, 'Står på venteliste', '9159', o.venteliste, o.venteliste_dato),
    (24, 'Heldøgns tjenester', '9159', o.heldogns, null),
    (25, 'Habilitering eller rehabilitering', '9159', o.habilitering, o.habilitering_dato)
$$;
