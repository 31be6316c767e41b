package no.helserapport.cli;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import no.helserapport.batch.Installation;
import no.helserapport.intake.HeldImports;
import no.helserapport.intake.ImportRequest;
import no.helserapport.intake.ImportResult;
import no.helserapport.intake.TableCounts;
import no.helserapport.intake.WithdrawalLimit;
import no.helserapport.intake.WithdrawalLimit.Excess;
import no.helserapport.product.Imports;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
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
      arity = "0..*",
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

  @Option(
      names = "--dry-run",
      description = "Give the counts, rejections and notes, and store nothing.")
  boolean dryRun;

  @Option(
      names = "--held",
      description = "List the jobs' imports that withdraw so much that they wait for approval.")
  boolean held;

  @Option(
      names = "--approve",
      paramLabel = "NUMBER",
      description = "Take in a held import. This is logged.")
  @Nullable Long approve;

  @Option(
      names = "--discard",
      paramLabel = "NUMBER",
      description = "Give up a held import. This is logged.")
  @Nullable Long discard;

  @Override
  public Integer call() {
    refuseWrongUsage();
    try (Installation installation = open()) {
      HeldImports waiting = new HeldImports(installation);
      if (held) {
        list(waiting.list());
        return 0;
      }
      if (discard != null) {
        waiting.discard(discard, user());
        console().out().println("Discarded held import " + discard);
        return 0;
      }
      Imports imports = new Imports(installation);
      ImportResult result =
          approve == null
              ? imports.run(request())
              : waiting.approve(approve, user(), console().err()::println, imports::run);
      if (result.isHeld()) {
        throw Failure.data(
            "Nothing was imported: it now withdraws %s, which is more than was approved; see 'import --held'"
                .formatted(Excess.english(result.heldFor())));
      }
      print(result);
      return result.exitStatus();
    }
  }

  /** Before the database is started for nothing. */
  private void refuseWrongUsage() {
    long tasks =
        Stream.of(!paths.isEmpty(), held, approve != null, discard != null)
            .filter(given -> given)
            .count();
    if (tasks != 1 || (paths.isEmpty() && (replace || dryRun || source != null))) {
      throw Failure.usage(
          "Give a PATH to import, or one of --held, --approve and --discard by itself");
    }
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw Failure.usage("No such file or folder: " + path);
      }
    }
  }

  private ImportRequest request() {
    return new ImportRequest(
        paths,
        source,
        replace,
        user(),
        console().err()::println,
        dryRun ? ImportRequest.Mode.DRY_RUN : ImportRequest.Mode.NAMED,
        WithdrawalLimit.NONE);
  }

  private void list(List<HeldImports.Held> waiting) {
    for (HeldImports.Held one : waiting) {
      console()
          .out()
          .printf(
              "%6d  %s  job %s, source %s, in %s: withdraws %s%s%n",
              one.number(),
              Oslo.format(one.time()),
              one.job(),
              one.source(),
              one.path(),
              Excess.english(one.excess()),
              one.importsSince() == 0
                  ? ""
                  : "; it may undo " + one.importsSince() + " later import(s)");
    }
    console().err().println(waiting.size() + " held import(s)");
  }

  private void print(ImportResult result) {
    PrintStream out = console().out();
    List<TableCounts> tables = result.shownTables();
    if (!tables.isEmpty()) {
      int width = tables.stream().mapToInt(counts -> counts.table().length()).max().orElseThrow();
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
      for (TableCounts row : Stream.concat(tables.stream(), Stream.of(result.total())).toList()) {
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
    if (dryRun) {
      console().err().println("Dry run: nothing was stored");
    } else if (result.total().rejected() > 0) {
      console().err().println("'helserapport rejected' lists the rejected rows");
    }
  }
}
