package no.helserapport.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import no.helserapport.batch.Installation;
import no.helserapport.site.Site;
import no.helserapport.store.Transaction;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.Program;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Kills the program, and separately its database server, at points spread over each kind of job.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CrashIT {
  /** How many points each test kills at; {@code -Dcrash.points=1000} tries every write. */
  private static final int POINTS = Integer.getInteger("crash.points", 4);

  private EmbeddedSite site;
  private Trap trap;
  private int attempt = 1;

  @BeforeAll
  void open(@TempDir Path root) throws IOException {
    site = new EmbeddedSite(root);
    trap = new Trap(site::jdbc);
    site.defineJob("alt");
  }

  @AfterAll
  void close() throws IOException {
    site.close();
  }

  @ParameterizedTest
  @EnumSource
  void importIsWholeOrAbsent(Victim victim) throws Exception {
    crashRepeatedly(
        victim,
        () -> new String[] {"import", site.revision(attempt, site.path("delivery")).toString()});
    assertThat(site.revisions()).containsExactly(String.valueOf(attempt));
  }

  @ParameterizedTest
  @EnumSource
  void exportIsWholeOrAbsent(Victim victim) throws Exception {
    crashRepeatedly(
        victim,
        () ->
            ("export npr --unit HF --from 2026-01-01 --to 2026-11-30 --out "
                    + site.path("out/" + attempt))
                .split(" "));
    assertThat(site.path("out/" + attempt + "/manifest.json")).exists();
  }

  @ParameterizedTest
  @EnumSource
  void jobLeavesNothingHalfDone(Victim victim) throws Exception {
    crashRepeatedly(
        victim,
        () -> {
          site.revision(attempt, site.data().resolve("inbox"));
          return "run alt --from 2026-01-01 --to 2026-11-30".split(" ");
        });
    assertThat(site.revisions()).containsExactly(String.valueOf(attempt));
    assertThat(site.texts("select id from ops.kjoring where avsluttet is null")).isEmpty();
  }

  @Test
  void reportSeesTheStoreAsItWasWhileImportsQueue() throws Exception {
    Path first = site.revision(++attempt, site.path("first"));
    Path second = site.revision(++attempt, site.path("second"));
    Files.writeString(
        first.resolve("vedtak.csv"),
        "id;pasient_id;enhet_id;vedtakstype;iverksatt_tid\nNY;K7;A1;T41;2026-02-02T10:00");
    String[] report = "report tvangsmidler-per-pasient --format json".split(" ");
    trap.disarm();
    try (Installation holder = Installation.open(Site.at(site.data(), Map.of()));
        Transaction blocker = holder.store().begin()) {
      // An import writes this table last, when all its rows are in.
      blocker.execute("lock table ops.uplassert in share mode");
      var imports = new ArrayList<CompletableFuture<Outcome>>();
      for (Path delivery : List.of(first, second)) {
        imports.add(inBackground("import", delivery.toString()));
        while (trap.sessions("wait_event_type = 'Lock'") < imports.size()) {
          assertThat(imports).noneMatch(CompletableFuture::isDone);
          Thread.sleep(50);
        }
      }

      assertThat(site.run(report).exits(0).column("pasient_id"))
          .contains("K1")
          .doesNotContain("K7");
      blocker.commit();
      imports.get(0).get().exits(0);
      assertThat(imports.get(1).get().exits(0).err()).contains("Waiting for another import");
    }
    assertThat(site.run(report).column("pasient_id")).contains("K7");
    assertThat(site.revisions()).containsExactly(String.valueOf(attempt));
  }

  /**
   * Runs the command whole to count its writes, kills it at some of them, and runs it whole again.
   */
  private void crashRepeatedly(Victim victim, Callable<String[]> command) throws Exception {
    long writes = Math.min(runWhole(command), runWhole(command));
    long points = Math.min(POINTS, writes);
    for (long point = 1; point <= points; point++) {
      // The two victims die at different points.
      long write =
          writes * point / points
              - (victim == Victim.SERVER && points < writes ? writes / points / 2 : 0);
      List<String> before = site.revisions();
      attempt++;
      trap.armAt(write);
      kill(victim, command.call());

      // Any command will do to recover.
      site.run("rejected").exits(0);
      assertThat(site.revisions())
          .as("after write %d", write)
          .isIn(before, List.of(String.valueOf(attempt)));
      site.assertWhole();
    }
    runWhole(command);
    site.assertWhole();
    assertThat(site.texts("select status from ops.batch_job_execution"))
        .containsOnly("COMPLETED", "FAILED");
  }

  private long runWhole(Callable<String[]> command) throws Exception {
    attempt++;
    trap.disarm();
    site.run(command.call()).exits(0);
    return trap.writes();
  }

  private void kill(Victim victim, String[] arguments) throws Exception {
    if (victim == Victim.PROGRAM) {
      Program program = Program.startJar(Program.JAR, site.environment(), arguments);
      trap.awaitCatch(program::isAlive);
      program.kill();
    } else {
      CompletableFuture<Outcome> running = inBackground(arguments);
      trap.awaitCatch(() -> !running.isDone());
      // A sequence may lose its count in a crash, and the trap must not close twice.
      site.jdbc().sql("select setval('trap.target', 1000000000)").query().singleRow();
      site.killServer();
      Outcome outcome = running.get();
      if (outcome.status() != 0) {
        outcome.refuses(3, "database");
      }
    }
    trap.awaitQuiet();
    trap.disarm();
  }

  private CompletableFuture<Outcome> inBackground(String... arguments) {
    return CompletableFuture.supplyAsync(
        () -> site.run(arguments), work -> new Thread(work).start());
  }
}
