-- The senders of imported registry messages, and whether an ide and a main message have come.
create view meldingsavsender as
select kilde, avsender, bool_or(meldingstype like '%\_IDE') as har_ide,
  bool_or(meldingstype in ('NPR_ORD', 'KPR_IPL')) as har_hovedmelding
from ops.registermelding
group by kilde, avsender;

-- The patients who came from such messages, so that no rule asks them for what no message holds.
create view meldingspasient as
select p.id, a.har_ide, a.har_hovedmelding
from ops.meldingsrad r
join meldingsavsender a using (kilde, avsender)
join identitet p on p.id = r.id
where r.tabell = 'pasient';

-- What a reader of the findings should be told once, rather than for each record.
create view meldingsmangel (tekst) as
select 'Data fra registermeldinger har ikke navn, og har fødselsår uten dato. Kontroller som trenger det eller andre opplysninger som meldingene ikke har, er ikke gjort for dem.'
where exists (select from ops.registermelding)
union all
select 'Ident-meldingen fra ' || avsender || ' er ikke lest inn, så personnumrene er ikke kontrollert.'
from meldingsavsender where not har_ide
union all
select 'Meldingene har ingen vedtak om tvang, så tvangsbruken er ikke kontrollert.'
where exists (select from ops.registermelding where meldingstype = 'NPR_ORD')
  and not exists (select from ops.levert_kolonne where tabell = 'vedtak');

-- The types of registry message that have been imported.
create view meldingstype_lest as
select distinct meldingstype from ops.registermelding;

-- Whether a column is empty because messages of a type stand in for an extract that has it.
create function mangler_i_melding(type text, tabellnavn text, kolonnenavn text) returns boolean
language sql stable parallel safe
return exists (select from meldingstype_lest where meldingstype = type collate "C")
  and not exists (select from levert_kolonne where tabell = tabellnavn and kolonne = kolonnenavn);
