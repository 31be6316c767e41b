package no.helserapport.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import no.helserapport.rules.Rule;
import no.helserapport.site.Site;
import no.helserapport.support.Failure;
import no.helserapport.support.Resources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that every command takes. */
@Command(
    name = "helserapport",
    description = "Registry deliveries, coercion protocols and statistics from EPJ data.",
    footer = "%nExit status: 0 done, 1 the data has errors, 2 wrong usage, 3 system failure.")
final class RootCommand implements Callable<Integer> {
  private final Console console;
  private boolean warned;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "The data directory (default: $HELSERAPPORT_DATA, else ~/.helserapport).")
  @Nullable Path dataDirectory;

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Show framework logs and stack traces.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      description = "Show the version.")
  boolean version;

  RootCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (!version) {
      throw Failure.usage(
          "No command given; try 'helserapport demo', or see 'helserapport --help'");
    }
    console.out().println("Helserapport " + Resources.version());
    return 0;
  }

  Console console() {
    return console;
  }

  Site site() {
    String variable = console.environment().getOrDefault("HELSERAPPORT_DATA", "");
    Path fallback =
        variable.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".helserapport")
            : Path.of(variable);
    Site site = Site.at(dataDirectory == null ? fallback : dataDirectory, console.environment());
    if (!warned) {
      warned = true;
      site.settings()
          .unknown(() -> Rule.settings(site))
          .forEach(warning -> console.err().println("Warning: " + warning));
    }
    return site;
  }
}
