-- The kind of compulsory care that a legal basis is; null for any other basis.
create function vernform(hjemmel text) returns text language sql immutable parallel safe
return case
  when hjemmel in ('LP3.1', 'LP3.1a', 'LP3.1b') then 'TO'
  when hjemmel in ('LP3.2', 'LP3.2a', 'LP3.2b', 'LP3.3') then 'TPH'
  when hjemmel in ('LP5.1', 'LP5.4') then 'DOM'
end;

-- The hours that one restraint decision may last; null where the law sets no limit.
create function timegrense(vedtakstype text) returns integer language sql immutable parallel safe
return case when vedtakstype in ('T11', 'T12') then 8 when vedtakstype = 'T21' then 2 end;

-- Hours as hours and minutes. Rounding up keeps "just over a limit" from reading as the limit.
create function vis_timer(timer numeric) returns text language sql stable parallel safe
return div(ceil(round(timer * 60, 4)), 60)::text || ' t ' || mod(ceil(round(timer * 60, 4)), 60)::text || ' min';
