-- Decides, in every query of a user with limited access, which patients are theirs.
select distinct pasient_id, enhet_id from pasient_enhet
