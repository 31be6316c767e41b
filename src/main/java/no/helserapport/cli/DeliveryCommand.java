package no.helserapport.cli;

import java.nio.file.Path;
import java.util.List;
import no.helserapport.batch.Installation;
import no.helserapport.product.Exports;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

final class DeliveryCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "ACTION", description = "fetch or send.")
  String action = "";

  @Parameters(
      index = "1",
      paramLabel = "NUMBER",
      description = "The delivery's number, as 'report leveranser' lists it.")
  int id;

  @Option(names = "--out", paramLabel = "DIR", description = "The folder to fetch the files into.")
  @Nullable Path out;

  @Option(names = "--again", description = "Send also the messages that have been sent before.")
  boolean again;

  @Override
  public Integer call() {
    if (!action.equals(out == null ? "send" : "fetch")) {
      throw Failure.usage("Use 'delivery fetch NUMBER --out DIR' or 'delivery send NUMBER'");
    }
    try (Installation installation = open()) {
      Exports exports = new Exports(installation);
      List<Path> files =
          out == null ? exports.send(id, user(), again) : exports.fetch(id, out, user());
      files.forEach(console().out()::println);
    }
    return 0;
  }
}
