package no.helserapport.cli;

import java.io.PrintStream;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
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
      description = "Forget these rows, which no delivery will mend. This is logged.")
  Set<Long> dismiss = new LinkedHashSet<>();

  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      description = "Why they are dismissed, for the log.")
  String reason = "no reason given";

  private long listed;

  @Override
  public Integer call() {
    if (!dismiss.isEmpty() && (content || table != null)) {
      throw Failure.usage(
          "--dismiss takes the rows' numbers, and cannot be used with --table or --content");
    }
    try (Installation installation = open()) {
      RejectedRows rows = new RejectedRows(installation.store(), user());
      if (dismiss.isEmpty()) {
        rows.list(table, content, this::print);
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
        "%6d  %s  %s  %s  %s%n",
        row.number(), Oslo.format(row.time()), row.source(), row.table(), row.description());
    if (content) {
      out.println(
          " ".repeat(8)
              + Objects.requireNonNullElse(row.content(), "(the content is no longer kept)"));
    }
  }
}
