-- The units that each patient's episodes and referrals name, whether or not they are known.
-- By patient: pasient_id
select pasient_id, enhet_id from episode
union
select pasient_id, enhet_id from henvisning
