package no.helserapport.schedule;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/** The record of runs. A run holds a lock while it lives, which is how a killed one is known. */
final class RunLog {
  private static final String ALIVE = "helserapport run ";

  private final Store store;

  RunLog(Store store) {
    this.store = store;
  }

  /** Records a run as started; it counts as killed if it is unfinished when {@code alive} ends. */
  long start(Order order, Transaction alive) {
    long id =
        store
            .jdbc()
            .sql("select nextval(pg_get_serial_sequence('ops.kjoring', 'id'))")
            .query(Long.class)
            .single();
    alive.lock(ALIVE + id);
    List<String> units = order.units();
    store
        .jdbc()
        .sql(
            """
            insert into ops.kjoring (id, jobb, tittel, fra, til, planlagt, startet_av, enheter, tilstand, steg)
            values (?, ?, ?, ?, ?, ?::timestamptz, ?, ?::text[], 'RUNNING', ?)
            """)
        .params(
            id, order.job().id(), order.job().title(), order.period().from(), order.period().to())
        .param(due(order))
        .param(order.user())
        .param(units == null ? null : units.toArray(String[]::new))
        .param(order.job().steps().size())
        .update();
    return id;
  }

  void progress(long id, int stepsDone, String doing) {
    store
        .jdbc()
        .sql("update ops.kjoring set steg_ferdig = ?, melding = ? where id = ?")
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

  void finish(long id, RunState state, String message) {
    store
        .jdbc()
        .sql(
            "update ops.kjoring set tilstand = ?, melding = ?, avsluttet = clock_timestamp() where id = ?")
        .params(state.name(), message, id)
        .update();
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
            select concat(extract(epoch from min(startet)), ' import ', (
              select max(job_instance_id) from ops.batch_job_instance where job_name = 'import'))
            from ops.kjoring
            where jobb = :job and id > (
              select coalesce(max(id), 0) from ops.kjoring
              where jobb = :job and id < :id and tilstand not in ('RUNNING', 'INTERRUPTED'))
            """)
        .param("job", order.job().id())
        .param("id", id)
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
    markKilled();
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
    markKilled();
    return store
        .jdbc()
        .sql("select * from ops.kjoring where " + condition)
        .params(parameters)
        .query((row, number) -> read(row))
        .list();
  }

  private void markKilled() {
    store
        .jdbc()
        .sql(
            """
            with uferdig as materialized (select id from ops.kjoring where tilstand = 'RUNNING')
            update ops.kjoring set tilstand = 'INTERRUPTED', avsluttet = clock_timestamp()
            where tilstand = 'RUNNING' and id in (
              select id from uferdig where pg_try_advisory_xact_lock_shared(hashtextextended(? || id, 0)))
            """)
        .param(ALIVE)
        .update();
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
