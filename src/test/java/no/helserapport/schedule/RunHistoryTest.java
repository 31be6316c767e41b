package no.helserapport.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import no.helserapport.batch.Installation;
import no.helserapport.store.Transaction;
import no.helserapport.support.Resources;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the history forgets and keeps, and how the released program's two histories become one. */
class RunHistoryTest {
  /** Each row is a run of 2020, with its number, its job, its period's month and the day due. */
  private static final String OLD_RUNS =
      """
      with gamle (id, jobb, maned, planlagt, exit_code) as (values %s),
      instans as (insert into ops.batch_job_instance select id, 0, 'job', id from gamle),
      utforelse as (
        insert into ops.batch_job_execution (job_execution_id, job_instance_id, create_time, end_time, exit_code)
        select id, id, '2020-12-01', '2020-12-01', exit_code from gamle)
      insert into ops.jobbordre (id, job_execution_id, jobb, tittel, fra, til, planlagt, startet_av, steg)
      select id, id, jobb, 'Test', make_date(2020, maned, 1), make_date(2020, maned, 28), planlagt::date, 'kari', 1 from gamle;
      alter sequence ops.batch_job_instance_seq restart 100;
      alter sequence ops.batch_job_execution_seq restart 100;
      alter sequence ops.kjoring_id_seq restart 100
      """;

  private static final String RELEASED_RUNS =
      """
      insert into ops.kjoring (id, jobb, tittel, fra, til, startet_av, startet, avsluttet, tilstand, steg)
      select id, jobb, 'Test', '2026-01-01', '2026-01-31', 'kari', startet,
        case when tilstand <> 'RUNNING' then startet + '1 minute' end, tilstand, 1
      from (values (1, 'a', 'DATA_ERRORS'), (2, 'a', 'INTERRUPTED'), (3, 'b', 'FAILED'), (4, 'b', 'DONE'), (5, 'c', 'RUNNING'))
        as k (id, jobb, tilstand), lateral (select timestamptz '2026-10-25 00:30Z' + id * interval '1 hour') as t (startet);
      insert into ops.kjoring_del values (2, 'del', false, 'ferdig');
      insert into ops.batch_job_instance select nextval('ops.batch_job_instance_seq'), 0, 'job', n from generate_series(1, 3) n;
      insert into ops.batch_job_execution (job_execution_id, version, job_instance_id, create_time, end_time, status)
      select nextval('ops.batch_job_execution_seq'), 1, n, now(), case when n <> 2 then now() end,
        case n when 2 then 'STARTED' else 'COMPLETED' end
      from generate_series(1, 3) n;
      insert into ops.batch_job_execution_params
      select n, navn, 'java.lang.String', verdi, 'N' from generate_series(1, 3) n,
        lateral (values ('job', (array['a', 'a', 'b'])[n]), ('from', '2026-01-01'), ('to', '2026-01-31')) as p (navn, verdi);
      insert into ops.batch_step_execution (step_execution_id, version, step_name, job_execution_id, create_time, status)
      values (1, 1, 'step-1', 2, now(), 'STARTED')
      """;

  private final TestSite site = TestSite.empty();

  @AfterEach
  void close() {
    site.close();
  }

  @Test
  void oldRunsOfEveryKindGoWithTheirSteps() {
    for (String unit : List.of("A", "B")) {
      site.deliver("enhet", "id;navn\n" + unit + ";Enhet\n").exits(0);
    }
    assertThat(site.run("run", "opprydding").exits(0).err()).doesNotContain("kjøringer");
    site.run("run", "opprydding").exits(0);
    site.jdbc()
        .sql(
            "update ops.batch_job_execution set end_time = now() - interval '401 days' where job_execution_id <> 4")
        .update();
    site.with("HELSERAPPORT_EXPIRY_RUNS_DAYS", "402").run("run", "opprydding").exits(0);
    assertThat(site.texts("select id from ops.kjoring")).hasSize(3);

    assertThat(site.with("HELSERAPPORT_EXPIRY_RUNS_DAYS", "0").run("run", "opprydding").err())
        .contains("fjernet 2 gamle kjøringer");
    assertThat(site.texts("select id from ops.kjoring order by id")).containsExactly("1", "3", "4");
    assertThat(
            site.texts(
                "select job_name || ' ' || job_instance_id from ops.batch_job_instance order by 1"))
        .containsExactly("import 2", "job 3", "job 5", "job 6");
    assertThat(site.texts("select distinct job_execution_id from ops.batch_step_execution"))
        .containsExactlyInAnyOrder("2", "3", "5", "6");
  }

  @Test
  void whatARetryANoticeOrAKeptReportNeedsOutlivesItsTime() {
    site.jdbc()
        .sql(
            OLD_RUNS.formatted(
                """
                (1, 'fast', 2, '2020-03-01', 'COMPLETED'),
                (2, 'fast', 1, null, 'COMPLETED'),
                (3, 'fast', 3, '2020-04-01', 'COMPLETED'),
                (4, 'fast', 4, '2020-05-01', 'COMPLETED'),
                (5, 'fast', 5, '2020-06-01', 'INTERRUPTED'),
                (6, 'fast', 5, '2020-06-01', 'INTERRUPTED'),
                (7, 'fast', 5, '2020-06-01', 'FAILED'),
                (8, 'fast', 5, null, 'COMPLETED'),
                (9, 'fast', 4, null, 'COMPLETED'),
                (10, 'hand', 1, null, 'INTERRUPTED'),
                (11, 'hand', 1, null, 'FAILED'),
                (12, 'hand', 1, null, 'FAILED'),
                (13, 'hand', 1, null, 'INTERRUPTED'),
                (14, 'hand', 1, null, 'INTERRUPTED')
                """))
        .update();
    site.jdbc()
        .sql(
            """
            insert into ops.utdata (kjoring_id, rapport, tittel, fra, til, rolle, ser_pasienter, ser_sperret, filnavn, storrelse)
            values (3, 'aktivitet', 'Test', '2020-03-01', '2020-03-28', 'LEADER', false, false, 'a.csv', 0)
            """)
        .update();
    site.run("run", "opprydding").exits(0);
    assertThat(site.texts("select id from ops.kjoring where id < 100 order by id"))
        .containsExactly("2", "3", "4", "5", "6", "7", "8", "9", "12", "13", "14");

    site.with("HELSERAPPORT_EXPIRY_OUTPUTS_DAYS", "0").run("run", "opprydding").exits(0);
    assertThat(site.texts("select id from ops.kjoring")).doesNotContain("3").contains("2", "4");
  }

  @Test
  void theReleasedRunsKeepTheirNumbersTimesAndStates() {
    try (Installation installation = site.open();
        Transaction undone = installation.store().begin()) {
      undone.execute("alter schema ops rename to aside; create schema ops");
      undone.execute(Resources.text("sql/migrations/V1__batch.sql"));
      undone.execute(Resources.text("sql/migrations/V12__schedule.sql"));
      undone.execute(RELEASED_RUNS);
      String runs =
          "select concat_ws(' ', id, jobb, startet, avsluttet, tilstand) from ops.kjoring";
      List<String> before = texts(undone, runs);

      undone.execute(Resources.text("sql/migrations/V24__one_history.sql"));

      assertThat(texts(undone, runs)).hasSize(5).isEqualTo(before);
      assertThat(texts(undone, "select id || ' ' || job_execution_id from ops.kjoring"))
          .as("paired only where the two histories agree in number")
          .contains("1 1", "2 2")
          .noneMatch(pair -> pair.endsWith(" 3"));
      assertThat(texts(undone, "select status from ops.batch_step_execution"))
          .containsExactly("FAILED");
      assertThat(texts(undone, "select melding from ops.kjoring_del")).containsExactly("ferdig");
    }
  }

  private static List<String> texts(Transaction transaction, String query) {
    return transaction.jdbc().sql(query + " order by 1").query(String.class).list();
  }
}
