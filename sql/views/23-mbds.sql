-- The variables of the minimum data set for rusbehandling (MBDS), with their code lists and bands.
create view mbds_variabel as
select * from derived.mbds_variabel;
