/*
# For a report that is about one sector whether or not --sektor is given.
extends: _spesialist
warning: >-
  select 'Noen episoder eller henvisninger hører til enheter uten sektor, og '
    || case when :sektor is null then 'er plassert etter fagområde så langt det går.' else 'er ikke med.' end
    || ' Oppgi sektor i tabellen enhet.'
  where mangler_sektor(:units, :from, :to)
*/
