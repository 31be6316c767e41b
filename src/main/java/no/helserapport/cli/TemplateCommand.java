package no.helserapport.cli;

import picocli.CommandLine.Command;
import no.helserapport.intake.ExtractTemplate;
import no.helserapport.support.Failure;
import java.nio.file.Files;
import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Option;
import java.nio.file.Path;
import no.helserapport.support.Scratch;
import no.helserapport.site.Site;

@Command(description = {"", "The workbook has a sheet for each table, with explanations and the codes to choose from."})
final class TemplateCommand extends Subcommand {
  @Option(names = "--out", paramLabel = "FILE", required = true, description = "The workbook to write (.xlsx).")
  Path out = Path.of("");

  @Override
  public Integer call() throws IOException {
    if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw Failure.usage("The template is a workbook; give --out a name that ends in .xlsx");
    }
    if (Files.exists(out)) {
      // It may be one that somebody has filled in.
      throw Failure.usage(out + " exists already; delete it or choose another name");
    }
    Site site = site();
    site.prepare();
    try (Scratch scratch = Scratch.open(site.directory().resolve("tmp"))) {
      scratch.publish(out, ExtractTemplate::write);
    }
    console().err().println("Wrote " + out);
    return 0;
  }
}
