-- Free text about a patient, with each word of a secret name, and a secret address, taken out.
-- It needs its owner's rights to read them, and gives back nothing but the text it was handed.
create function uten_hemmeligheter(tekst text, pasient text) returns text
language sql stable parallel safe security definer
begin atomic
  with poster as (
    select p.* from store.pasient p
    where p.id = any (
      pasient collate "C" || array(select id from derived.sammenslaing where pasient_id = pasient collate "C"))
  ), hemmelig (ord) as (
    select regexp_split_to_table(concat_ws(' ', fornavn, etternavn), '[\s-]+') from poster
    where exists (select from poster where hemmelig_navn)
    union
    select unnest(array[split_part(adresse, ',', 1), telefon]) from poster
    where exists (select from poster where hemmelig_adresse)
  )
  select coalesce(
    regexp_replace(
      tekst collate norsk,
      '\m(' || string_agg(regexp_replace(ord collate norsk, '(\W)', '\\\1', 'g'), '|') || ')s?\M',
      '[skjermet]', 'gi') collate "default",
    tekst)
  from hemmelig
  where length(ord) > 1;
end;
