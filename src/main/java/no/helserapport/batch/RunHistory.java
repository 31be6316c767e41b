package no.helserapport.batch;

import java.time.OffsetDateTime;
import no.helserapport.store.Store;

/**
 * The one history of runs, in Spring Batch's tables. A run holds a lock while it lives, which is
 * how a killed one is told from a slow one.
 */
public final class RunHistory {
  /** The exit code of a run that the program or the database stopped in the middle of. */
  public static final String INTERRUPTED = "INTERRUPTED";

  /** The parameter that names a run's lock. */
  static final String LOCK = "run";

  private static final String MARK_KILLED =
      """
      with unfinished as materialized (
        select e.job_execution_id, coalesce(parameter_value, '') as lock
        from ops.batch_job_execution e left join ops.batch_job_execution_params p
          on p.job_execution_id = e.job_execution_id and parameter_name = :lock
        where end_time is null
      ), killed as (
        update ops.batch_job_execution
        set status = 'FAILED', exit_code = :code, end_time = clock_timestamp(), version = version + 1
        where end_time is null and job_execution_id in (
          select job_execution_id from unfinished
          where pg_try_advisory_xact_lock_shared(hashtextextended(lock, 0)))
        returning job_execution_id
      )
      update ops.batch_step_execution
      set status = 'FAILED', exit_code = :code, end_time = clock_timestamp(), version = version + 1
      where end_time is null and job_execution_id in (select * from killed)
      """;

  private static final String EXPIRE =
      """
      delete from ops.batch_job_instance i using ops.batch_job_execution e
      where e.job_instance_id = i.job_instance_id and e.end_time < ?
        and i.job_instance_id not in (select max(job_instance_id) from ops.batch_job_instance group by job_name)
        and not exists (select from (%s) needed where needed.job_execution_id = e.job_execution_id)
      """;

  private final Store store;

  public RunHistory(Store store) {
    this.store = store;
  }

  /** Ends each unfinished run whose lock is gone. */
  public void markKilled() {
    store.jdbc().sql(MARK_KILLED).param("lock", LOCK).param("code", INTERRUPTED).update();
  }

  /** A number that changes with each new run of this Batch job; empty before the first. */
  public String latest(String name) {
    return store
        .jdbc()
        .sql("select concat(max(job_instance_id)) from ops.batch_job_instance where job_name = ?")
        .param(name)
        .query(String.class)
        .single();
  }

  /**
   * Removes the runs that ended before the limit, with their steps, and tells how many. The {@link
   * #latest} of each Batch job stays.
   *
   * @param needed a query for the {@code job_execution_id} of other runs that must stay
   */
  public int expire(OffsetDateTime limit, String needed) {
    return store.jdbc().sql(EXPIRE.formatted(needed)).param(limit).update();
  }
}
