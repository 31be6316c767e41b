package no.helserapport.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import no.helserapport.backup.Backup;
import no.helserapport.batch.Installation;
import no.helserapport.site.Site;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "The archive holds health data and is not encrypted. It can be taken while the portal runs.")
final class BackupCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "The archive to write (default: helserapport-<time>.zip here).")
  @Nullable Path file;

  @Option(names = "--out", paramLabel = "FILE", description = "The same as FILE.")
  @Nullable Path out;

  @Option(
      names = "--tombstones-only",
      description = "Write only the ids of deleted records, as CSV for 'restore --tombstones'.")
  boolean tombstonesOnly;

  @Override
  public Integer call() throws IOException {
    if (file != null && out != null) {
      throw Failure.usage("Name the file once: either FILE or --out");
    }
    Site site = site();
    if (site.settings().find("db.url").isEmpty()
        && !Files.isDirectory(site.directory().resolve("postgres"))) {
      throw Failure.usage("There is no store in " + site.directory() + " to back up");
    }
    Path target = target();
    try (Installation installation = open()) {
      Backup backup = new Backup(installation);
      if (tombstonesOnly) {
        console().err().println("Wrote " + backup.writeTombstones(target) + " tombstone(s)");
      } else {
        Backup.Contents contents = backup.write(target, user());
        console()
            .err()
            .printf(
                "Wrote %d rows of %d tables, and %d of the site's own files%n",
                contents.rows(), contents.tables(), contents.files());
      }
    }
    console().out().println(target);
    return 0;
  }

  /** A folder gets a file that is named for the time. */
  private Path target() {
    Path given = file != null ? file : out != null ? out : Path.of("");
    String time = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss").format(Oslo.now());
    return Files.isDirectory(given)
        ? given.resolve("helserapport-" + time + (tombstonesOnly ? ".csv" : ".zip"))
        : given;
  }
}
