package no.helserapport.schedule;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import no.helserapport.batch.Installation;
import no.helserapport.site.Settings;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Yaml;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Removes the copies of health data that are kept only for a while. */
record Expiry() implements JobStep {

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
    run.part("", () -> expire(run.installation()));
  }

  private static Outcome expire(Installation installation) throws IOException {
    Settings settings = installation.settings();
    JdbcClient jdbc = installation.store().jdbc();
    int outputs =
        jdbc.sql("delete from ops.utdata where laget < ?")
            .param(limit(settings, "expiry.outputs-days", 400))
            .update();
    // The row itself stays, since it blocks deliveries until it is mended.
    int rejected =
        jdbc.sql("update ops.avvist_rad set innhold = null where innhold is not null and tid < ?")
            .param(limit(settings, "expiry.rejected-days", 90))
            .update();
    int folders =
        folders(
            installation.site().directory().resolve(ImportStep.IMPORTED),
            limit(settings, "expiry.imported-days", 7).toInstant());
    return Outcome.done(
        "fjernet %d rapporter, innholdet i %d avviste rader og %d importerte mapper"
            .formatted(outputs, rejected, folders));
  }

  private static int folders(Path root, Instant limit) throws IOException {
    int removed = 0;
    if (Files.isDirectory(root)) {
      try (DirectoryStream<Path> folders = Files.newDirectoryStream(root)) {
        for (Path folder : folders) {
          if (Files.getLastModifiedTime(folder).toInstant().isBefore(limit)) {
            PrivateFiles.deleteTree(folder);
            removed++;
          }
        }
      }
    }
    return removed;
  }

  private static OffsetDateTime limit(Settings settings, String key, int fallback) {
    int days = settings.integer(key, fallback);
    if (days < 0) {
      throw Failure.usage("The setting " + key + " must not be negative");
    }
    return Oslo.at(Instant.now()).minusDays(days);
  }
}
