create view enhet_tre as
select * from derived.enhet_tre;

create view enhet as
select * from derived.enhet;

create view spesialistenhet as
select * from derived.spesialistenhet where ser_enhet(enhet_id);
