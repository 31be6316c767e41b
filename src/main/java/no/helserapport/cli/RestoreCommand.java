package no.helserapport.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.backup.Backup;
import no.helserapport.backup.BackupFile;
import no.helserapport.backup.Restore;
import no.helserapport.batch.Installation;
import no.helserapport.support.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "All of the backup is restored, or nothing is changed. Stop 'serve' first.")
final class RestoreCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "An archive from 'backup'.")
  Path file = Path.of("");

  @Option(
      names = "--replace",
      description = "Replace a store that has data. Its deletions, ledger and log are kept.")
  boolean replace;

  @Option(
      names = "--tombstones",
      paramLabel = "FILE",
      description = "Deletions to apply, from 'backup --tombstones-only'.")
  List<Path> tombstones = new ArrayList<>();

  @Option(
      names = "--verify-only",
      description = "Check the archive's version and checksums, and restore nothing.")
  boolean verifyOnly;

  @Override
  public Integer call() throws IOException {
    for (Path path : tombstones) {
      if (!Files.isRegularFile(path)) {
        throw Failure.usage("No such file: " + path);
      }
    }
    try (BackupFile backup = BackupFile.open(file)) {
      if (!verifyOnly) {
        try (Installation installation = open()) {
          new Restore(installation, console().err()::println)
              .from(backup, replace, tombstones, user());
        }
      }
      Backup.Contents contents = backup.contents();
      console()
          .out()
          .printf(
              "%s the backup of %s: %d rows of %d tables, and %d of the site's own files%n",
              verifyOnly ? "Verified" : "Restored",
              contents.made(),
              contents.rows(),
              contents.tables(),
              contents.files());
    }
    return 0;
  }
}
