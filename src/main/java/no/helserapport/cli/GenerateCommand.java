package no.helserapport.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import no.helserapport.generate.Generator;
import no.helserapport.site.Site;
import no.helserapport.support.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Writes two years of a health trust (HF) and a municipality (KOM) as one CSV file a table, about 30 rows a patient. The same options always give the same bytes.")
final class GenerateCommand extends Subcommand {
  @Option(
      names = "--patients",
      paramLabel = "N",
      description = "How many people (default: ${DEFAULT-VALUE}).")
  int patients = 1000;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Any whole number (default: ${DEFAULT-VALUE}).")
  long seed = 1;

  @Option(
      names = "--until",
      paramLabel = "DATE",
      description = "The last day with data (default: ${DEFAULT-VALUE}).")
  LocalDate until = Generator.DEFAULT_UNTIL;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write to.")
  Path out = Path.of("");

  @Override
  public Integer call() throws IOException {
    Generator generator = new Generator(patients, seed, until);
    Site site = site();
    site.prepare();
    try (Scratch scratch = Scratch.open(site.directory().resolve("tmp"))) {
      Map<String, Long> rows = generator.writeTo(out, scratch);
      rows.forEach(
          (table, count) -> console().out().printf(Locale.ROOT, "%-28s %10d%n", table, count));
      long total = rows.values().stream().mapToLong(Long::longValue).sum();
      console().err().println("Wrote " + total + " rows to " + out);
    }
    return 0;
  }
}
