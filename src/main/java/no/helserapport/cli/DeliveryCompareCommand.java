package no.helserapport.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Objects;
import no.helserapport.batch.Installation;
import no.helserapport.inbound.Comparison;
import no.helserapport.product.Exports;
import no.helserapport.render.Format;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = {
      "Hold another system's NPR or IPLOS message against what we would send for its period.",
      "",
      "Nothing is stored. The exit status is 0 when they agree, and 1 when they do not."
    })
final class DeliveryCompareCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "The message: bare or in an envelope, plain or zipped.")
  Path file = Path.of("");

  @Option(
      names = "--unit",
      required = true,
      paramLabel = "ID",
      description = "Our unit, with every unit beneath it.")
  String unit = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table, json or xlsx (default: from the name of --out, else table).")
  @Nullable Format format;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write here instead of to standard output.")
  @Nullable Path out;

  @Option(names = "--as-of", paramLabel = "DATETIME", description = "The moment taken as now.")
  @Nullable OffsetDateTime asOf;

  @Override
  public Integer call() throws IOException {
    Format chosen = format != null ? format : out == null ? Format.TABLE : Format.of(out);
    Comparison.Request request =
        new Comparison.Request(file, unit, Objects.requireNonNullElseGet(asOf, Oslo::now), user());
    try (Installation installation = open()) {
      Exports exports = new Exports(installation);
      Path target = out == null ? installation.scratch().newPath("") : out;
      Comparison.Result result =
          new Comparison(installation, preview -> exports.export(preview, progress -> {}))
              .write(request, chosen, target);
      if (out == null) {
        Files.copy(target, console().out());
      }
      if (out != null || chosen != Format.TABLE) {
        result.warnings().forEach(warning -> console().err().println("Merk: " + warning));
      }
      console()
          .err()
          .printf(
              "%d records agree, %d differ, %d are only in the file, %d only here%n",
              result.same(), result.differing(), result.onlyThere(), result.onlyHere());
      return result.agrees() ? 0 : Failure.DATA_ERRORS;
    }
  }
}
