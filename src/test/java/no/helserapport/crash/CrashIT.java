package no.helserapport.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import no.helserapport.batch.Installation;
import no.helserapport.site.Site;
import no.helserapport.store.Transaction;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.Program;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * Kills the program, and separately its database server, at points spread over each kind of work.
 * The properties that choose the work and the points are in docs/performance.md.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CrashIT {
  /** It reads through the views and runs a job, which marks the killed one as failed. */
  private static final String NEXT_COMMAND = "report hjelpenummer --format json";

  private EmbeddedSite site;
  private Trap trap;
  private SavedSite sample;

  @BeforeAll
  void open(@TempDir Path root) throws Exception {
    site = EmbeddedSite.withSample(root);
    trap = new Trap(site::jdbc);
    sample = SavedSite.of(site, "sample");
  }

  @BeforeEach
  void startFromTheSample() throws IOException {
    sample.goBack();
  }

  @AfterAll
  void close() throws IOException {
    site.close();
  }

  static Stream<Work> works() {
    String chosen = System.getProperty("crash.work");
    return chosen == null
        ? Stream.of(Work.values())
        : Stream.of(chosen.split(",")).map(Work::valueOf);
  }

  @ParameterizedTest
  @MethodSource("works")
  void killedWorkIsWholeOrAbsent(Work work) throws Exception {
    work.prepare(site);
    trap.install();
    SavedSite prepared = SavedSite.of(site, "prepared");
    Contents before = Contents.of(site.jdbc());
    work.run(site);
    long points = work == Work.BACKUP ? tables().size() : trap.writes();
    Contents after = Contents.of(site.jdbc());
    work.assertDone(site);

    List<Kill> kills = Kill.spread(work, points);
    int undone = 0;
    boolean asBefore = false;
    for (Kill kill : kills) {
      // Kills that changed nothing pile up on the same store, as on a bad night.
      if (!asBefore) {
        prepared.goBack();
      }
      try {
        kill(work, kill);
        asBefore = recover(work, before, after);
      } catch (AssertionError failed) {
        throw new AssertionError(work + " after " + kill + " of " + points, failed);
      }
      undone += asBefore ? 1 : 0;
    }
    if (asBefore) {
      work.run(site);
      assertThat(Contents.of(site.jdbc()).assertBetween(before, after, work.laterCommits)).isTrue();
      work.assertDone(site);
      site.assertWhole();
    }
    System.out.printf(
        "Killed %s: the program %d times and the server %d times, among %d points; %d left the store as it was%n",
        work, Kill.count(kills, Victim.PROGRAM), Kill.count(kills, Victim.SERVER), points, undone);
  }

  @Test
  void reportSeesTheStoreAsItWasWhileImportsQueue() throws Exception {
    Path first = site.revision(2, site.path("first"));
    Path second = site.revision(3, site.path("second"));
    Files.writeString(
        first.resolve("vedtak.csv"),
        "id;pasient_id;enhet_id;vedtakstype;iverksatt_tid\nNY;K7;A1;T41;2026-02-02T10:00");
    String[] report = "report tvangsmidler-per-pasient --format json".split(" ");
    try (Installation holder = Installation.open(Site.at(site.data(), Map.of()));
        Transaction blocker = holder.store().begin()) {
      // An import writes this table last, when all its rows are in.
      blocker.execute("lock table derived.pasient_enhet in share mode");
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
    assertThat(site.revisions()).containsExactly("3");
  }

  /** Checks what the kill left, and finishes work that was begun. Tells whether nothing was. */
  private boolean recover(Work work, Contents before, Contents after) throws IOException {
    site.command(NEXT_COMMAND).exits(0);
    site.assertWhole();
    assertThat(site.texts("select status from ops.batch_job_execution"))
        .isSubsetOf("COMPLETED", "FAILED");
    Contents left = Contents.of(site.jdbc());
    if (left.changedSince(before).isEmpty()) {
      work.assertUndone(site);
      return true;
    }
    left.assertBetween(before, after, work.laterCommits);
    work.repeat(site);
    Contents.of(site.jdbc()).assertSameRecords(after);
    work.assertDone(site);
    site.assertWhole();
    return false;
  }

  private void kill(Work work, Kill kill) throws Exception {
    if (work == Work.BACKUP) {
      try (SingleConnectionDataSource holder = site.connect("postgres")) {
        String table = tables().get((int) kill.point() - 1);
        JdbcClient.create(holder).sql("begin; lock table store." + table).update();
        kill(work, kill.victim(), trap::awaitBlocked);
      }
    } else {
      trap.armAt(kill.point());
      kill(work, kill.victim(), trap::awaitCatch);
    }
    trap.disarm();
  }

  private void kill(Work work, Victim victim, Catch caught) throws Exception {
    String[] arguments = site.arguments(work.command);
    if (victim == Victim.PROGRAM) {
      Program program = Program.startJar(Program.JAR, site.environment(), arguments);
      caught.await(program::isAlive);
      program.kill().exits(128 + 9);
      // The server cannot see that a client is gone before it has read all that the client sent.
      trap.release();
    } else {
      CompletableFuture<Outcome> running = inBackground(arguments);
      caught.await(() -> !running.isDone());
      // A sequence may lose its count in a crash, and the trap must not close twice.
      site.jdbc().sql("select setval('trap.target', 1000000000)").query().singleRow();
      site.killServer();
      Outcome outcome = running.get();
      if (outcome.status() != work.status()) {
        outcome.refuses(3, "database");
      }
    }
    trap.awaitQuiet();
  }

  private interface Catch {
    void await(BooleanSupplier running) throws InterruptedException;
  }

  /** A backup only reads, so it is stopped at these. */
  private List<String> tables() {
    return site.texts("select tablename from pg_tables where schemaname = 'store' order by 1");
  }

  private CompletableFuture<Outcome> inBackground(String... arguments) {
    return CompletableFuture.supplyAsync(
        () -> site.run(arguments), work -> new Thread(work).start());
  }
}
