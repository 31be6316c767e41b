package no.helserapport.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import no.helserapport.batch.Installation;
import no.helserapport.intake.WithdrawnRows;
import no.helserapport.product.Imports;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "",
      "A withdrawn row is in no report or delivery, but stays in the store and its backups until it is purged."
    })
final class WithdrawnCommand extends Subcommand {
  @Option(names = "--table", paramLabel = "NAME", description = "Only this table's rows.")
  @Nullable String table;

  @Option(names = "--source", paramLabel = "NAME", description = "Only this source's rows.")
  @Nullable String source;

  @Option(names = "--id", paramLabel = "ID", split = ",", description = "Only rows with these ids.")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--before",
      paramLabel = "DATE",
      description = "Only rows withdrawn before this day.")
  @Nullable LocalDate before;

  @Option(
      names = "--purge",
      description =
          "Remove the rows, and all that lies beneath them. This is logged, and cannot be undone.")
  boolean purge;

  private long listed;

  @Override
  public Integer call() throws IOException {
    WithdrawnRows rows = new WithdrawnRows(table, source, ids, before);
    try (Installation installation = open()) {
      if (purge) {
        Map<String, Long> purged =
            new Imports(installation).job().purge(rows, user(), console().out()::println);
        purged.forEach(
            (name, count) -> console().out().println("Purged " + count + " row(s) of " + name));
        if (purged.isEmpty()) {
          console().out().println("No withdrawn rows to purge");
        }
      } else {
        rows.list(installation.store(), this::print);
        console().err().println(listed + " withdrawn row(s)");
      }
    }
    return 0;
  }

  private void print(WithdrawnRows.Entry row) {
    listed++;
    console()
        .out()
        .printf("%s  %s  %s  %s%n", Oslo.format(row.time()), row.source(), row.table(), row.id());
  }
}
