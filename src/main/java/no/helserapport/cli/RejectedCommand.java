package no.helserapport.cli;

import java.io.PrintStream;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import no.helserapport.batch.Installation;
import no.helserapport.intake.RejectedRows;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "",
      "A row stays here, and blocks deliveries that use its table, until a later import mends it."
    })
final class RejectedCommand extends Subcommand {
  @Option(names = "--table", paramLabel = "NAME", description = "Only this table's rows.")
  @Nullable String table;

  @Option(
      names = "--content",
      description = "Show each row's cells too. They are health data, so this is logged.")
  boolean content;

  @Option(
      names = "--dismiss",
      paramLabel = "NUMBER",
      split = ",",
      description =
          "Accept that these rows are left out, for as long as they come unchanged. This is logged.")
  Set<Long> dismiss = new LinkedHashSet<>();

  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      description = "Why they are dismissed, for the log and the manifest.")
  String reason = "";

  @Option(
      names = "--reopen",
      paramLabel = "NUMBER",
      split = ",",
      description = "Undo the dismissal of these rows.")
  Set<Long> reopen = new LinkedHashSet<>();

  @Option(names = "--all", description = "List the dismissed rows too.")
  boolean all;

  private long listed;

  @Override
  public Integer call() {
    if (Stream.of(!dismiss.isEmpty(), !reopen.isEmpty(), content || all || table != null)
            .filter(given -> given)
            .count()
        > 1) {
      throw Failure.usage(
          "--dismiss and --reopen take the rows' numbers, and cannot be used with each other, --all, --table or --content");
    }
    try (Installation installation = open()) {
      RejectedRows rows = new RejectedRows(installation.store(), user());
      if (!reopen.isEmpty()) {
        rows.reopen(reopen);
        console().out().println("Reopened " + reopen.size() + " rejected row(s)");
      } else if (dismiss.isEmpty()) {
        rows.list(table, content, all, this::print);
        console().err().println(listed + " rejected row(s)");
      } else {
        rows.dismiss(dismiss, reason);
        console().out().println("Dismissed " + dismiss.size() + " rejected row(s)");
      }
    }
    return 0;
  }

  private void print(RejectedRows.Entry row) {
    listed++;
    PrintStream out = console().out();
    out.printf(
        "%6d  %s  %s  %s  %s%s%n",
        row.number(),
        Oslo.format(row.time()),
        row.source(),
        row.table(),
        row.description(),
        row.dismissal() == null ? "" : " (dismissed: " + row.dismissal() + ")");
    if (content) {
      out.println(
          " ".repeat(8)
              + Objects.requireNonNullElse(row.content(), "(the content is no longer kept)"));
    }
  }
}
