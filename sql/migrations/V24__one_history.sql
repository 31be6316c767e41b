-- Spring Batch's tables become the one history: they alone say when a run began and how it ended.
alter table ops.batch_job_execution
  alter create_time type timestamptz, alter start_time type timestamptz,
  alter end_time type timestamptz, alter last_updated type timestamptz;
alter table ops.batch_step_execution
  alter create_time type timestamptz, alter start_time type timestamptz,
  alter end_time type timestamptz, alter last_updated type timestamptz;
create index on ops.batch_job_execution (job_execution_id) where end_time is null;
update ops.batch_job_execution set status = 'FAILED', exit_code = 'FAILED'
where status = 'UNKNOWN' and end_time is not null;

-- A run expires by the deletion of its instance.
alter table ops.batch_job_execution drop constraint batch_job_execution_job_instance_id_fkey,
  add foreign key (job_instance_id) references ops.batch_job_instance on delete cascade;
alter table ops.batch_job_execution_params drop constraint batch_job_execution_params_job_execution_id_fkey,
  add foreign key (job_execution_id) references ops.batch_job_execution on delete cascade;
alter table ops.batch_job_execution_context drop constraint batch_job_execution_context_job_execution_id_fkey,
  add foreign key (job_execution_id) references ops.batch_job_execution on delete cascade;
alter table ops.batch_step_execution drop constraint batch_step_execution_job_execution_id_fkey,
  add foreign key (job_execution_id) references ops.batch_job_execution on delete cascade;
alter table ops.batch_step_execution_context drop constraint batch_step_execution_context_step_execution_id_fkey,
  add foreign key (step_execution_id) references ops.batch_step_execution on delete cascade;
create index on ops.utdata (kjoring_id);

-- What a run of a job file was asked to do, and what it tells the user: Batch has no place for these.
alter table ops.kjoring rename to jobbordre;
alter table ops.jobbordre add column job_execution_id bigint unique;

-- The two histories had no key in common, and Batch's times had no zone. Where they have equally many
-- runs of a job for a period, they are paired in order. Any other run gets an execution of its own.
with ordre as (
  select id, jobb, fra::text, til::text, row_number() over (samme order by id) as nr, count(*) over samme as antall
  from ops.jobbordre window samme as (partition by jobb, fra, til)
), parametere as (
  select job_execution_id,
    min(parameter_value) filter (where parameter_name = 'job') as jobb,
    min(parameter_value) filter (where parameter_name = 'from') as fra,
    min(parameter_value) filter (where parameter_name = 'to') as til
  from ops.batch_job_instance
  join ops.batch_job_execution using (job_instance_id)
  join ops.batch_job_execution_params using (job_execution_id)
  where job_name = 'job' group by job_execution_id
), utforelse as (
  select *, row_number() over (samme order by job_execution_id) as nr, count(*) over samme as antall
  from parametere window samme as (partition by jobb, fra, til)
)
update ops.jobbordre j set job_execution_id = u.job_execution_id
from ordre o join utforelse u using (jobb, fra, til, nr, antall)
where o.id = j.id;

with uten as (
  update ops.jobbordre set job_execution_id = nextval('ops.batch_job_execution_seq')
  where job_execution_id is null
  returning id, job_execution_id, startet, nextval('ops.batch_job_instance_seq') as job_instance_id
), instans as (
  insert into ops.batch_job_instance select job_instance_id, 0, 'job', 'kjoring ' || id from uten
)
insert into ops.batch_job_execution (job_execution_id, version, job_instance_id, create_time)
select job_execution_id, 0, job_instance_id, startet from uten;

update ops.batch_job_execution e
set create_time = j.startet, start_time = j.startet, end_time = j.avsluttet,
  last_updated = coalesce(j.avsluttet, j.startet),
  status = case j.tilstand when 'RUNNING' then 'STARTED' when 'DONE' then 'COMPLETED'
    when 'DATA_ERRORS' then 'COMPLETED' else 'FAILED' end,
  exit_code = case j.tilstand when 'RUNNING' then 'UNKNOWN' when 'DONE' then 'COMPLETED' else j.tilstand end
from ops.jobbordre j where j.job_execution_id = e.job_execution_id;

update ops.batch_step_execution s set status = 'FAILED', exit_code = e.exit_code, end_time = e.end_time
from ops.batch_job_execution e
where e.job_execution_id = s.job_execution_id and s.end_time is null and e.end_time is not null;

alter table ops.jobbordre
  drop column startet, drop column avsluttet, drop column tilstand,
  alter job_execution_id set not null,
  add foreign key (job_execution_id) references ops.batch_job_execution on delete cascade;

-- The history's runs of job files.
create view ops.kjoring as
select j.*, e.create_time as startet, e.end_time as avsluttet,
  case when e.end_time is null then 'RUNNING'
    when e.exit_code = 'COMPLETED' then 'DONE'
    when e.exit_code in ('DATA_ERRORS', 'INTERRUPTED') then e.exit_code
    else 'FAILED' end as tilstand
from ops.jobbordre j join ops.batch_job_execution e using (job_execution_id);
