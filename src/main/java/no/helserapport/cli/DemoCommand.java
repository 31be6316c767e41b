package no.helserapport.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import no.helserapport.account.Role;
import no.helserapport.batch.Installation;
import no.helserapport.generate.Generator;
import no.helserapport.portal.DemoPortal;
import no.helserapport.product.Demo;
import no.helserapport.schedule.Schedules;
import no.helserapport.site.Site;
import no.helserapport.support.Failure;
import no.helserapport.support.PrivateFiles;
import picocli.CommandLine.Option;

final class DemoCommand extends Subcommand {
  /** Tells the demo's store from a real one, which must never be given synthetic patients. */
  private static final String MARKER = "demo";

  /** Where deliveries that are approved in the portal go, within the demo's data directory. */
  private static final String OUTBOX = "outbox";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the outputs and the demo's store (default: helserapport-demo).")
  Path out = Path.of("helserapport-demo");

  @Option(names = "--serve", description = "Then start the portal, with one user for each role.")
  boolean serve;

  @Option(names = "--port", paramLabel = "N", description = "The portal's port (default: 8080).")
  int port = 8080;

  @Override
  public Integer call() throws IOException {
    // No variable is passed on, so the demo cannot reach the site's own database or mail server.
    Site site = Site.at(claimFolder(), Map.of("HELSERAPPORT_DELIVERY_OUTBOX", OUTBOX));
    console().err().println("Starting an embedded PostgreSQL in " + site.directory());
    try (Installation installation = Installation.open(site)) {
      explain(new Demo(installation, out, user(), console().err()::println).run(), site);
      if (serve) {
        serve(installation);
      }
    }
    return 0;
  }

  private void serve(Installation installation) throws IOException {
    PrivateFiles.createDirectories(installation.site().directory().resolve(OUTBOX));
    try (Schedules schedules = new Schedules(installation, console().err()::println)) {
      if (schedules.outputs().list().isEmpty()) {
        for (String job : List.of("kontrollkommisjon", "ledelse")) {
          schedules.runNow(job, Demo.MONTH, user());
        }
      }
    }
    Map<Role, String> units =
        Map.of(
            Role.COMMISSION,
            Demo.PSYCHIATRY,
            Role.LEADER,
            Generator.TRUST,
            Role.CASEWORKER,
            Generator.MUNICIPALITY);
    DemoPortal.serve(installation, port, units, console().out());
  }

  private Path claimFolder() throws IOException {
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw Failure.usage(out + " is a file; name a folder");
    }
    Path data = out.resolve("data");
    if (!Files.exists(data.resolve(MARKER))) {
      for (Path taken : List.of(data, out.resolve("extract"), out.resolve("messages"))) {
        if (Files.exists(taken)) {
          throw Failure.usage(taken + " is not the demo's own; name another folder with --out");
        }
      }
      PrivateFiles.open(PrivateFiles.createDirectories(data).resolve(MARKER)).close();
    }
    return data;
  }

  private void explain(Map<Path, String> outputs, Site site) {
    PrintStream text = console().out();
    text.printf("%nIn %s:%n", out.toAbsolutePath().normalize());
    outputs.forEach(
        (path, about) ->
            text.printf(
                "  %-32s %s%n", path.getFileName() + (Files.isDirectory(path) ? "/" : ""), about));
    text.printf(
        """

        Try next:
          export HELSERAPPORT_DATA='%s'
          ./helserapport report
          ./helserapport report tvangsmidler-per-enhet --from %s --to %s --levels all
          ./helserapport check --unit %s --out funn.xlsx
          ./helserapport demo --serve

        """,
        site.directory(), Demo.YEAR.from(), Demo.YEAR.to(), Generator.TRUST);
  }
}
