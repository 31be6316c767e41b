package no.helserapport.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.testing.Program;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Kills {@code serve}, and separately its database server, in each step of a job that is due. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ServeCrashIT {
  /** In the import; in the export; after the export's commit, before it is noted; in the report. */
  private static final List<String> POINTS =
      List.of("store.episode", "ops.leveranse_fil", "ops.kjoring_del", "ops.utdata_innhold");

  private EmbeddedSite site;
  private Trap trap;
  private Program serve;
  private int round;

  @BeforeAll
  void open(@TempDir Path root) throws Exception {
    site = new EmbeddedSite(root);
    site.defineJob("alt");
    trap = new Trap(site::jdbc);
    startServe();
  }

  @AfterAll
  void close() throws Exception {
    serve.kill();
    site.close();
  }

  @ParameterizedTest
  @EnumSource
  void theJobIsFinishedOnceWithoutAnyoneAsking(Victim victim) throws Exception {
    round++;
    site.revision(round + 1, site.data().resolve("inbox"));
    trap.armAtFirstWriteTo(POINTS.get(0));
    site.jdbc()
        .sql(
            "update ops.scheduled_tasks set execution_time = timestamptz '2026-12-03' + ? * interval '1 day'")
        .param(round)
        .update();

    for (int point = 0; point < POINTS.size(); point++) {
      trap.awaitCatch(serve::isAlive);
      assertThat(site.revisions()).containsExactly(String.valueOf(point == 0 ? round : round + 1));
      assertThat(site.texts("select id from ops.leveranse")).hasSize(point < 2 ? round - 1 : round);
      if (point + 1 < POINTS.size()) {
        trap.armAtFirstWriteTo(POINTS.get(point + 1));
      } else {
        trap.disarm();
      }
      kill(victim);
    }

    awaitNextTime();
    assertThat(
            site.texts(
                "select tilstand from ops.kjoring where planlagt = (select max(planlagt) from ops.kjoring) order by id"))
        .containsExactly("INTERRUPTED", "INTERRUPTED", "INTERRUPTED", "INTERRUPTED", "DONE");
    assertThat(site.texts("select id from ops.leveranse")).hasSize(round);
    assertThat(site.texts("select id from ops.utdata")).hasSize(round);
    assertThat(serve.terminate().err()).doesNotContain("Exception");
    site.assertWhole();
    startServe();
  }

  private void kill(Victim victim) throws Exception {
    if (victim == Victim.SERVER) {
      site.killServer();
    } else {
      serve.kill();
      trap.awaitQuiet();
      startServe();
    }
  }

  private void startServe() throws Exception {
    Map<String, String> environment = new HashMap<>(site.environment());
    environment.put("HELSERAPPORT_SCHEDULE_POLL_MILLIS", "200");
    serve = Program.startJar(Program.JAR, environment, "serve", "--port", "0");
    serve.awaitOutput("http://");
  }

  private void awaitNextTime() throws InterruptedException {
    for (int i = 0;
        site.texts("select 1 from ops.scheduled_tasks where execution_time > now()").isEmpty();
        i++) {
      assertThat(i).as("waits for the job to be done").isLessThan(1200);
      Thread.sleep(100);
    }
  }
}
