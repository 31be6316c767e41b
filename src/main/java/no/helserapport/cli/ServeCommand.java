package no.helserapport.cli;

import java.io.PrintStream;
import no.helserapport.account.Users;
import no.helserapport.batch.Installation;
import no.helserapport.portal.Portal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "TLS, OpenID Connect and the other settings are described in docs/security.md.")
final class ServeCommand extends Subcommand {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port (default: 8080); 0 takes any that is free.")
  @Nullable Integer port;

  @Option(
      names = "--address",
      paramLabel = "IP",
      description = "The address to listen on (default: 127.0.0.1). Any but loopback needs TLS.")
  @Nullable String address;

  @Override
  public Integer call() {
    PrintStream err = console().err();
    try (Installation installation = open();
        Portal portal = Portal.start(installation, address, port, err::println)) {
      portal.startScheduler();
      if (new Users(installation.store().jdbc()).all().isEmpty()) {
        err.println(
            "Nobody can log in yet. Make the first administrator with: helserapport user add NAME --role administrator --all-units");
      }
      console().out().println("The portal is at " + portal.url());
      portal.awaitStop();
    }
    return 0;
  }
}
