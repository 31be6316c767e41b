-- The units that episodes and referrals name, whether or not they are known.
select distinct enhet_id from episode
union
select distinct enhet_id from henvisning
