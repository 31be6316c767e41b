create view mbds_variabel as
select * from derived.mbds_variabel;
