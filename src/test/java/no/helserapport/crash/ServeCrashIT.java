package no.helserapport.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import no.helserapport.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills {@code serve}, and separately its database server, while it runs a job that is due. */
class ServeCrashIT {
  /** A try's n-th write to a table, and whether the delivery is in the ledger by then. */
  private enum Point {
    IMPORTING(1, "store.episode", false),
    EXPORTING(1, "ops.leveranse_fil", false),
    EXPORTED_BUT_NOT_NOTED(2, "ops.hendelse", true),
    REPORTING(1, "ops.utdata_innhold", true);

    final int write;
    final String table;
    final boolean delivered;

    Point(int write, String table, boolean delivered) {
      this.write = write;
      this.table = table;
      this.delivered = delivered;
    }
  }

  private EmbeddedSite site;
  private Trap trap;
  private Program serve;
  private int done;

  @Test
  void eachDueJobIsFinishedOnceWithoutAnyoneAsking(@TempDir Path root) throws Exception {
    try (EmbeddedSite opened = EmbeddedSite.withSample(root)) {
      site = opened;
      site.defineJob("alt");
      trap = new Trap(site::jdbc);
      startServe();
      try {
        crashTwice(Victim.SERVER, Point.IMPORTING, Point.REPORTING);
        crashTwice(Victim.SERVER, Point.EXPORTING, Point.EXPORTED_BUT_NOT_NOTED);
        crashTwice(Victim.PROGRAM, Point.EXPORTING, Point.EXPORTED_BUT_NOT_NOTED);
      } finally {
        serve.terminate();
      }
      site.assertWhole();
    }
  }

  /** A job gets three tries. */
  private void crashTwice(Victim victim, Point first, Point second) throws Exception {
    site.revision(done + 2, site.data().resolve("inbox"));
    trap.armAt(first.write, first.table);
    site.jdbc()
        .sql("update ops.scheduled_tasks set execution_time = date '2026-12-03' + ?")
        .param(done)
        .update();

    awaitCatchAt(first);
    trap.armAt(second.write, second.table);
    kill(victim);
    awaitCatchAt(second);
    trap.disarm();
    kill(victim);
    awaitNextTime();

    done++;
    assertThat(
            site.texts(
                "select tilstand from ops.kjoring where planlagt = (select max(planlagt) from ops.kjoring) order by id"))
        .containsExactly("INTERRUPTED", "INTERRUPTED", "DONE");
    assertThat(site.texts("select id from ops.leveranse")).hasSize(done);
    assertThat(site.texts("select id from ops.utdata")).hasSize(done);
  }

  private void awaitCatchAt(Point point) throws InterruptedException {
    trap.awaitCatch(serve::isAlive);
    assertThat(site.revisions())
        .containsExactly(String.valueOf(point == Point.IMPORTING ? done + 1 : done + 2));
    assertThat(site.texts("select id from ops.leveranse"))
        .hasSize(point.delivered ? done + 1 : done);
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
    String next = "select 1 from ops.scheduled_tasks where execution_time > now()";
    for (int i = 0; site.texts(next).isEmpty(); i++) {
      assertThat(i).as("waits for the job to be done").isLessThan(1200);
      Thread.sleep(100);
    }
  }
}
