package no.helserapport.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.Clinic;
import no.helserapport.support.Resources;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The real scheduler on a real store, with a clock that is set. */
class TimetableTest {
  private final TestSite site = TestSite.empty().with("HELSERAPPORT_SCHEDULE_POLL_MILLIS", "200");
  private final List<String> messages = new CopyOnWriteArrayList<>();

  @BeforeEach
  void leaveOnlyTheTestsJobs() {
    Resources.list("jobs").forEach(path -> site.write("data/" + path, "enabled: false"));
  }

  @AfterEach
  void close() {
    site.close();
  }

  @Test
  void twoServersMakeUpEachMissedPeriodOnce() throws Exception {
    job("monthly", "0 4 3 * *", "previous-month");
    job("cumulative", "0 4 3 * *", "year-to-previous-month");
    job("nightly", "0 1 * * *", "everything");
    serve("2026-11-20T12:00:00Z", 1);
    assertThat(runs()).isEmpty();

    serve("2027-02-10T12:00:00Z", 2);
    assertThat(runs())
        .containsExactly(
            "cumulative 2026-01-01 2026-12-31 DONE",
            "cumulative 2027-01-01 2027-01-31 DONE",
            "monthly 2026-11-01 2026-11-30 DONE",
            "monthly 2026-12-01 2026-12-31 DONE",
            "monthly 2027-01-01 2027-01-31 DONE",
            "nightly 1900-01-01 9998-12-31 DONE");
  }

  @Test
  void aKilledRunIsTriedAgainWithoutWhatItHadFinished() throws Exception {
    job("monthly", "0 4 3 * *", "previous-month");
    serve("2026-11-20T12:00:00Z", 1);
    // What a server leaves when it is killed between a run's last piece of work and its end.
    site.jdbc()
        .sql(
            """
        update ops.scheduled_tasks set picked = true, picked_by = 'killed', last_heartbeat = execution_time;
        insert into ops.batch_job_instance values (0, 0, 'job', '');
        insert into ops.batch_job_execution (job_execution_id, version, job_instance_id, create_time, status) values (0, 0, 0, now(), 'STARTED');
        insert into ops.jobbordre (job_execution_id, jobb, tittel, fra, til, planlagt, startet_av, steg)
        select 0, 'monthly', 'Test', '2026-11-01', '2026-11-30', execution_time, 'tidsplan', 1 from ops.scheduled_tasks;
        insert into ops.kjoring_del select id, '0 Opprydding ', false, 'fra første forsøk' from ops.kjoring
        """)
        .update();

    serve("2026-12-04T12:00:00Z", 1);
    assertThat(runs())
        .containsExactly(
            "monthly 2026-11-01 2026-11-30 INTERRUPTED", "monthly 2026-11-01 2026-11-30 DONE");
    assertThat(
            site.jdbc()
                .sql("select melding from ops.kjoring where tilstand = 'DONE'")
                .query(String.class)
                .single())
        .isEqualTo("fra første forsøk");

    // Killed after the run, but before the scheduler had noted the next time.
    site.jdbc()
        .sql(
            "update ops.scheduled_tasks set execution_time = (select max(planlagt) from ops.kjoring)")
        .update();
    serve("2026-12-05T12:00:00Z", 1);
    assertThat(runs()).hasSize(2);
  }

  @Test
  void aDeliveryThatAKilledRunHadMadeIsSentAndNotMadeAgain() throws Exception {
    Clinic.deliverTo(site);
    Path outbox = Files.createDirectories(site.path("outbox"));
    site.with("HELSERAPPORT_DELIVERY_OUTBOX", outbox.toString());
    site.write(
        "data/jobs/npr.yaml",
        "{title: NPR, cron: '0 4 3 * *', period: year-to-previous-month, steps: [{export: npr, send: true, units: [A]}]}");
    serve("2026-11-20T12:00:00Z", 1);
    // The run loses every connection just after the export's commit, once for each arming.
    site.jdbc()
        .sql(
            """
            create sequence ops.armed;
            create function ops.die() returns trigger language plpgsql as $$ begin
              if nextval('ops.armed') = 1 then
                perform pg_terminate_backend(pid, 10000) from pg_locks
                where locktype = 'advisory' and pid <> pg_backend_pid()
                  and database = (select oid from pg_database where datname = current_database());
                raise 'killed';
              end if;
              return new;
            end $$;
            create trigger die before insert on ops.hendelse for each row
              when (new.handling = 'eksport') execute function ops.die()
            """)
        .update();

    serve("2026-12-04T12:00:00Z", 1);

    assertThat(runs())
        .containsExactly("npr 2026-01-01 2026-11-30 INTERRUPTED", "npr 2026-01-01 2026-11-30 DONE");
    assertThat(outbox.toFile().list())
        .containsExactlyInAnyOrder("NPR_ORD_310000019_1.xml", "NPR_IDE_310000019_2.xml");

    String[] byHand = {"run", "npr", "--to", "2026-10-31"};
    site.jdbc().sql("alter sequence ops.armed restart").update();
    site.run(byHand).exits(3);
    assertThat(site.run(byHand).exits(0).err())
        .contains("leveranse 2 er lagt i utboksen", "avbrutt forsøk");

    // What was made before an import would be out of date.
    site.jdbc().sql("alter sequence ops.armed restart").update();
    site.run(byHand).exits(3);
    site.deliver("tilstand", "id;episode_id;rekkefolge;kode\nT2;E2;1;F20.0\n").exits(0);
    assertThat(site.run(byHand).exits(0).err()).contains("leveranse 4 er lagt i utboksen");
    assertThat(
            site.jdbc()
                .sql("select count(*) from ops.hendelse where handling = 'eksport'")
                .query(Long.class)
                .single())
        .isEqualTo(3);
  }

  @Test
  void followsAChangedTimeAndNamesAFaultyFile() throws Exception {
    job("monthly", "0 4 3 * *", "previous-month");
    serve("2026-11-20T12:00:00Z", 1);
    job("monthly", "0 4 25 * *", "previous-month");
    job("broken", "0 25 * * *", "yesterday");
    serve("2026-11-21T12:00:00Z", 1);
    assertThat(messages)
        .anyMatch(line -> line.contains("broken.yaml, line 2") && line.contains("'cron'"));

    serve("2026-11-26T12:00:00Z", 1);
    assertThat(runs()).containsExactly("monthly 2026-10-01 2026-10-31 DONE");
  }

  @Test
  void aRunByHandStandsForTheJobOnlyWhenItDoesWhatTheScheduleWould() {
    job("monthly", "0 4 3 * *", "previous-month");
    site.jdbc()
        .sql(
            """
            insert into ops.batch_job_instance values (0, 0, 'job', '');
            insert into ops.batch_job_execution (job_execution_id, job_instance_id, create_time, end_time, exit_code) values (0, 0, now(), now(), 'FAILED');
            insert into ops.jobbordre (job_execution_id, jobb, tittel, fra, til, planlagt, startet_av, steg)
            values (0, 'monthly', 'Test', '2020-11-01', '2020-11-30', '2020-12-03', 'tidsplan', 1)
            """)
        .update();
    try (Installation installation = site.open();
        Schedules schedules = new Schedules(installation, messages::add)) {
      schedules.runNow(
          "monthly", schedules.period("monthly", null, LocalDate.of(2020, 6, 30)), "kari");
      assertThat(schedules.jobs().get(0).lastSuccess()).isNull();
      assertThat(schedules.jobs().get(0).lastRun().state()).isEqualTo(RunState.FAILED);

      for (LocalDate to : Arrays.asList(LocalDate.of(2020, 11, 30), null)) {
        Run run = schedules.runNow("monthly", schedules.period("monthly", null, to), "kari");
        assertThat(schedules.jobs().get(0).lastRun()).isEqualTo(run);
        assertThat(schedules.jobs().get(0).lastSuccess()).isEqualTo(run.ended());
      }
    }
  }

  private void job(String id, String cron, String period) {
    site.write(
        "data/jobs/" + id + ".yaml",
        "title: Test\ncron: \"%s\"\nperiod: %s\nsteps: [expire]\n".formatted(cron, period));
  }

  /** Runs so many servers at this moment, until nothing is due. */
  private void serve(String now, int servers) throws Exception {
    Clock clock =
        Clock.offset(Clock.systemUTC(), Duration.between(Instant.now(), Instant.parse(now)));
    Deque<AutoCloseable> open = new ArrayDeque<>();
    try {
      List<Schedules> all = new ArrayList<>();
      for (int i = 0; i < servers; i++) {
        Installation installation = site.open();
        open.push(installation);
        all.add(new Schedules(installation, messages::add, clock));
        open.push(all.get(i));
      }
      all.forEach(Schedules::startScheduler);
      JdbcClient jdbc =
          open.stream()
              .filter(Installation.class::isInstance)
              .map(Installation.class::cast)
              .findFirst()
              .orElseThrow()
              .store()
              .jdbc();
      String due =
          "select exists (select from ops.scheduled_tasks where picked or execution_time <= ?::timestamptz)";
      for (int waits = 0; jdbc.sql(due).param(now).query(Boolean.class).single(); waits++) {
        assertThat(waits).as("waits for the scheduler; it said %s", messages).isLessThan(600);
        Thread.sleep(100);
      }
    } finally {
      for (AutoCloseable resource : open) {
        resource.close();
      }
    }
  }

  private List<String> runs() {
    return site.jdbc()
        .sql("select concat_ws(' ', jobb, fra, til, tilstand) from ops.kjoring order by jobb, id")
        .query(String.class)
        .list();
  }
}
