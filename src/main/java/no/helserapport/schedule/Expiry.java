package no.helserapport.schedule;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import no.helserapport.batch.Installation;
import no.helserapport.intake.HeldImports;
import no.helserapport.intake.WithdrawnRows;
import no.helserapport.product.Imports;
import no.helserapport.site.Settings;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Yaml;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Removes the copies of health data that are kept only for a while, and old runs. */
record Expiry() implements JobStep {
  private static final String WITHDRAWN_DAYS = "expiry.withdrawn-days";

  static Expiry parse(Yaml yaml) {
    yaml.allowOnly();
    return new Expiry();
  }

  @Override
  public String title() {
    return "Opprydding";
  }

  @Override
  public void run(RunContext run) {
    run.part("", () -> expire(run));
  }

  private static Outcome expire(RunContext run) throws IOException {
    Installation installation = run.installation();
    Settings settings = installation.settings();
    JdbcClient jdbc = installation.store().jdbc();
    int outputs =
        jdbc.sql("delete from ops.utdata where laget < ?")
            .param(limit(settings, "expiry.outputs-days"))
            .update();
    // The row itself stays, since it blocks deliveries until it is mended.
    int rejected =
        jdbc.sql("update ops.avvist_rad set innhold = null where innhold is not null and tid < ?")
            .param(limit(settings, "expiry.rejected-days"))
            .update();
    int held =
        jdbc.sql("delete from ops.holdt_innlesing where tid < ?")
            .param(limit(settings, "expiry.held-days"))
            .update();
    int runs = new JobFileRuns(installation.store()).expire(limit(settings, "expiry.runs-days"));
    Path data = installation.site().directory();
    int folders =
        folders(
            data.resolve(ImportStep.IMPORTED),
            limit(settings, "expiry.imported-days").toInstant(),
            new HeldImports(installation)
                .list().stream().map(waiting -> data.resolve(waiting.path())).toList());
    return Outcome.done(
        "fjernet %d rapporter, innholdet i %d avviste rader og %d importerte mapper"
                .formatted(outputs, rejected, folders)
            + (held == 0 ? "" : "; forkastet " + held + " innlesinger som ingen godkjente")
            + (runs == 0 ? "" : "; fjernet " + runs + " gamle kjøringer")
            + withdrawn(run));
  }

  /** These are kept unless the site says for how long. */
  private static String withdrawn(RunContext run) throws IOException {
    Settings settings = run.installation().settings();
    if (settings.find(WITHDRAWN_DAYS).isEmpty()) {
      return "";
    }
    LocalDate before = limit(settings, WITHDRAWN_DAYS).toLocalDate().plusDays(1);
    Map<String, Long> purged =
        new Imports(run.installation())
            .job()
            .purge(new WithdrawnRows(null, null, List.of(), before), run.user(), run::progress);
    return "; slettet %d rader som var trukket tilbake eller lå under slike"
        .formatted(purged.values().stream().mapToLong(Long::longValue).sum());
  }

  private static int folders(Path root, Instant limit, List<Path> waiting) throws IOException {
    int removed = 0;
    if (Files.isDirectory(root)) {
      try (DirectoryStream<Path> folders = Files.newDirectoryStream(root)) {
        for (Path folder : folders) {
          if (Files.getLastModifiedTime(folder).toInstant().isBefore(limit)
              && !waiting.contains(folder)) {
            PrivateFiles.deleteTree(folder);
            removed++;
          }
        }
      }
    }
    return removed;
  }

  private static OffsetDateTime limit(Settings settings, String key) {
    int days = settings.integer(key);
    if (days < 0) {
      throw Failure.usage("The setting " + key + " must not be negative");
    }
    return Oslo.at(Instant.now()).minusDays(days);
  }
}
