package no.helserapport.cli;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import no.helserapport.batch.Installation;
import no.helserapport.intake.ImportRequest;
import no.helserapport.intake.ImportResult;
import no.helserapport.intake.TableCounts;
import no.helserapport.product.Imports;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "",
      "All the paths are one delivery, which goes in whole or not at all. A row that cannot be read is"
          + " rejected and kept, the rest is imported, and the exit status is 1."
    })
final class ImportCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "Files or folders, or one source file (.yaml) that names a database.")
  List<Path> paths = List.of();

  @Option(
      names = "--source",
      paramLabel = "NAME",
      description = "The system that the rows come from (default: epj).")
  @Nullable String source;

  @Option(
      names = "--replace",
      description =
          "The tables delivered are complete: withdraw the source's rows that are absent.")
  boolean replace;

  @Override
  public Integer call() {
    for (Path path : paths) {
      // Before the database is started for nothing.
      if (!Files.exists(path)) {
        throw Failure.usage("No such file or folder: " + path);
      }
    }
    try (Installation installation = open()) {
      ImportResult result =
          new Imports(installation)
              .run(new ImportRequest(paths, source, replace, user(), console().err()::println));
      print(result);
      return result.exitStatus();
    }
  }

  private void print(ImportResult result) {
    PrintStream out = console().out();
    if (!result.tables().isEmpty()) {
      int width =
          result.tables().stream().mapToInt(counts -> counts.table().length()).max().orElseThrow();
      String layout = "%-" + Math.max(width, "table".length()) + "s" + " %10s".repeat(7) + "%n";
      out.printf(
          layout,
          "table",
          "new",
          "changed",
          "unchanged",
          "stale",
          "rejected",
          "deleted",
          "withdrawn");
      for (TableCounts row :
          Stream.concat(result.tables().stream(), Stream.of(result.total())).toList()) {
        out.printf(
            layout,
            row.table(),
            row.added(),
            row.changed(),
            row.unchanged(),
            row.stale(),
            row.rejected(),
            row.deleted(),
            row.withdrawn());
      }
    }
    result.lines().forEach(out::println);
  }
}
