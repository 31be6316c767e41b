package no.helserapport.schedule;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import no.helserapport.batch.RunHistory;
import no.helserapport.store.Store;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.JobExecution;

/**
 * The history's runs of job files. When each began and how it ended is in the {@link RunHistory};
 * this adds what it was asked to do and what came of each piece.
 */
final class JobFileRuns {
  /**
   * What must outlive its time. In order: a run with kept reports; the tries at the last scheduled
   * time, and those since the last run that came to an end, which a new try goes on from; the
   * newest of each kind, for the job's status; and the success from which a notice takes in late
   * decisions.
   */
  private static final String NEEDED =
      """
      with siste as (
        select distinct on (jobb) jobb, planlagt, fra, til from ops.kjoring
        where planlagt is not null order by jobb, id desc
      ), kjoring as (
        select k.*, k.planlagt = s.planlagt as siste_tid,
          max(id) filter (where tilstand not in ('RUNNING', 'INTERRUPTED')) over (partition by jobb) as siste_hele,
          max(id) over (partition by jobb, tilstand, k.planlagt is null, enheter is null,
            (k.fra, k.til) = (s.fra, s.til)) as nyeste,
          first_value(id) over (partition by jobb, tilstand order by k.fra, id) as tidligste
        from ops.kjoring k left join siste s using (jobb)
      )
      select job_execution_id from kjoring
      where id in (select kjoring_id from ops.utdata)
        or siste_tid or id >= coalesce(siste_hele, 0)
        or id = nyeste
        or (tilstand = 'DONE' and id = tidligste)
      """;

  private final Store store;
  private final RunHistory history;

  JobFileRuns(Store store) {
    this.store = store;
    this.history = new RunHistory(store);
  }

  /** Adds the order to a run that is entered in the history, and gives the run's number. */
  long add(Order order, JobExecution execution) {
    List<String> units = order.units();
    return store
        .jdbc()
        .sql(
            """
            insert into ops.jobbordre (job_execution_id, jobb, tittel, fra, til, planlagt, startet_av, enheter, steg)
            values (?, ?, ?, ?, ?, ?::timestamptz, ?, ?::text[], ?) returning id
            """)
        .param(execution.getId())
        .params(order.job().id(), order.job().title(), order.period().from(), order.period().to())
        .param(due(order))
        .param(order.user())
        .param(units == null ? null : units.toArray(String[]::new))
        .param(order.job().steps().size())
        .query(Long.class)
        .single();
  }

  void progress(long id, int stepsDone, String doing) {
    store
        .jdbc()
        .sql("update ops.jobbordre set steg_ferdig = ?, melding = ? where id = ?")
        .params(stepsDone, doing, id)
        .update();
  }

  void finishPart(long id, String key, Outcome outcome) {
    store
        .jdbc()
        .sql("insert into ops.kjoring_del values (?, ?, ?, ?) on conflict do nothing")
        .params(id, key, outcome.dataErrors(), outcome.text())
        .update();
  }

  void summarise(long id, String message) {
    store
        .jdbc()
        .sql("update ops.jobbordre set melding = ? where id = ?")
        .params(message, id)
        .update();
  }

  /** Removes from the whole history what ended before the limit and is not needed. */
  int expire(OffsetDateTime limit) {
    return history.expire(limit, NEEDED);
  }

  Map<String, Outcome> partsOfInterruptedTries(Order order) {
    Map<String, Outcome> parts = new HashMap<>();
    store
        .jdbc()
        .sql(
            """
            select d.* from ops.kjoring_del d join ops.kjoring k on k.id = d.kjoring_id
            where k.jobb = ? and k.planlagt = ?::timestamptz and k.tilstand = 'INTERRUPTED'
            """)
        .param(order.job().id())
        .param(due(order))
        .query(
            row -> {
              parts.put(
                  row.getString("del"),
                  new Outcome(row.getBoolean("datafeil"), row.getString("melding")));
            });
    return parts;
  }

  /**
   * What a run by hand has in common with the killed ones just before it: when the first of them
   * started, and the last import, since what was made before an import is out of date.
   */
  String triesByHand(Order order, long id) {
    return store
        .jdbc()
        .sql(
            """
            select concat(extract(epoch from min(startet)), ' import ', :import)
            from ops.kjoring
            where jobb = :job and id > (
              select coalesce(max(id), 0) from ops.kjoring
              where jobb = :job and id < :id and tilstand not in ('RUNNING', 'INTERRUPTED'))
            """)
        .param("job", order.job().id())
        .param("id", id)
        .param("import", history.latest("import"))
        .query(String.class)
        .single();
  }

  /** The tries that have been made at a scheduled run. */
  List<Run> tries(Order order) {
    return where(
        "jobb = ? and planlagt = ?::timestamptz order by id",
        order.job().id(),
        String.valueOf(due(order)));
  }

  List<Run> newest(int limit) {
    return where("true order by id desc limit ?", limit);
  }

  Optional<Run> find(long id) {
    return where("id = ?", id).stream().findFirst();
  }

  /**
   * The runs that stand for the job, newest first and back to its last success on schedule. One by
   * hand does if it was for every unit, and for the job's own period or the last scheduled run's.
   */
  List<Run> standingFor(JobDefinition job) {
    history.markKilled();
    List<Run> standing = new ArrayList<>();
    store
        .jdbc()
        .sql(
            """
            select k.*, planlagt is not null or (fra, til) in (
              select fra, til from ops.kjoring p
              where p.jobb = k.jobb and p.planlagt is not null and p.id < k.id
              order by p.id desc limit 1) as som_planlagt
            from ops.kjoring k
            where jobb = :job and enheter is null and id >= (
              select coalesce(max(id), 0) from ops.kjoring
              where jobb = :job and planlagt is not null and tilstand = 'DONE')
            order by id desc
            """)
        .param("job", job.id())
        .query(
            row -> {
              Run run = read(row);
              if (row.getBoolean("som_planlagt")
                  || run.period().equals(job.periodAt(run.started().toInstant()))) {
                standing.add(run);
              }
            });
    return standing;
  }

  private List<Run> where(String condition, Object... parameters) {
    history.markKilled();
    return store
        .jdbc()
        .sql("select * from ops.kjoring where " + condition)
        .params(parameters)
        .query((row, number) -> read(row))
        .list();
  }

  private static @Nullable String due(Order order) {
    return order.due() == null ? null : order.due().toString();
  }

  private static Run read(ResultSet row) throws SQLException {
    Timestamp ended = row.getTimestamp("avsluttet");
    java.sql.Array units = row.getArray("enheter");
    return new Run(
        row.getLong("id"),
        row.getString("jobb"),
        row.getString("tittel"),
        new Period(row.getObject("fra", LocalDate.class), row.getObject("til", LocalDate.class)),
        row.getString("startet_av"),
        Oslo.at(row.getTimestamp("startet").toInstant()),
        ended == null ? null : Oslo.at(ended.toInstant()),
        RunState.valueOf(row.getString("tilstand")),
        row.getInt("steg_ferdig"),
        row.getInt("steg"),
        row.getString("melding"),
        units == null ? null : List.of((String[]) units.getArray()));
  }
}
