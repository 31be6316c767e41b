-- The events of those who acted within the user's units. What was done from the command line, or
-- for every unit, is shown only to a user who has every unit.
create view hendelseslogg as
select h.id, h.tid, h.bruker, h.rolle, h.handling, h.emne, h.enheter,
  case when ser_personer() and ser_alle_pasienter() then h.kriterier else h.apne_kriterier end
    as kriterier,
  (select count(*) from ops.vist_pasient v where v.hendelse_id = h.id) as antall_pasienter
from ops.hendelse h
where ser_alle_enheter() or h.enheter <@ brukers_enheter();

-- Each showing of one of the user's patients, whoever it was shown to.
create view innsynslogg as
select h.id as hendelse_id, h.tid, h.bruker, h.rolle, h.handling, h.emne, p.pasient_id,
  bool_or(v.sperret) as sperret
from ops.vist_pasient v
join ops.hendelse h on h.id = v.hendelse_id
join alle_pasient p on p.id = v.pasient_id
where ser_personer()
group by h.id, h.tid, h.bruker, h.rolle, h.handling, h.emne, p.pasient_id;

-- A portal role's name in bokmål.
create function rollenavn(rolle text) returns text language sql immutable parallel safe
return case rolle
  when 'registry' then 'Registeransvarlig'
  when 'commission' then 'Kontrollkommisjonsbruker'
  when 'leader' then 'Leder'
  when 'caseworker' then 'Saksbehandler'
  when 'administrator' then 'Administrator'
end;
