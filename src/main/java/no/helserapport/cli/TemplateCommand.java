package no.helserapport.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import no.helserapport.intake.ExtractTemplate;
import no.helserapport.site.Site;
import no.helserapport.support.Failure;
import no.helserapport.support.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "",
      "The workbook has a sheet for each table, with explanations and the codes to choose from."
    })
final class TemplateCommand extends Subcommand {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The workbook to write (.xlsx).")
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
