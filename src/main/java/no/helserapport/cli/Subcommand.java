package no.helserapport.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import no.helserapport.batch.Installation;
import no.helserapport.iplos.GrantCodes;
import no.helserapport.site.Site;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * What every command can reach. {@code call} returns the exit status, or throws a {@link Failure}.
 */
@Command(sortOptions = false)
abstract class Subcommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  final Console console() {
    return root().console();
  }

  final Site site() {
    return root().site();
  }

  final Installation open() {
    Installation installation = Installation.open(site());
    try {
      GrantCodes.note(installation);
    } catch (RuntimeException e) {
      installation.close();
      throw e;
    }
    return installation;
  }

  /** The command line is logged under the operating-system user. */
  final String user() {
    return System.getProperty("user.name");
  }

  private RootCommand root() {
    return (RootCommand) Objects.requireNonNull(spec).root().userObject();
  }
}
