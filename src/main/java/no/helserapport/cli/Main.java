package no.helserapport.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import no.helserapport.support.Failure;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The program's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    Preload.startFor(List.of(arguments));
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    int status = run(new Console(System.getenv(), System.in, out, err), arguments);
    ClassArchive.saveIfWanted();
    System.exit(status);
  }

  /** Runs one command line and gives its exit status. */
  public static int run(Console console, String... arguments) {
    boolean verbose = List.of(arguments).contains("--verbose");
    Logging.choose(verbose);
    try {
      int status = commandLine(console, arguments, verbose).execute(arguments);
      if (console.out().checkError()) {
        throw Failure.system(
            "Standard output could not be written: the disk is full or the pipe is closed");
      }
      return status;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return report(console, e, verbose);
    }
  }

  private static CommandLine commandLine(Console console, String[] arguments, boolean verbose) {
    CommandLine line = new CommandLine(new RootCommand(console));
    // Reading every command's options is slow, so only those named get them.
    List<String> words = List.of(arguments);
    for (Commands command : Commands.values()) {
      boolean named = words.contains(command.word());
      CommandLine subcommand = new CommandLine(named ? command.create() : CommandSpec.create());
      subcommand.getCommandSpec().usageMessage().header(command.summary());
      line.addSubcommand(command.word(), subcommand);
    }
    line.registerConverter(LocalDate.class, Converters::date);
    line.registerConverter(OffsetDateTime.class, Converters::moment);
    return line.setOut(new PrintWriter(console.out(), true, UTF_8))
        .setErr(new PrintWriter(console.err(), true, UTF_8))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler((e, given) -> report(console, wrongUsage(e), false))
        .setExecutionExceptionHandler((e, command, parsed) -> report(console, e, verbose));
  }

  private static Failure wrongUsage(ParameterException e) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    return Failure.usage(e.getMessage() + " (see '" + command + " --help')");
  }

  private static int report(Console console, Throwable thrown, boolean verbose) {
    Failure failure = Failure.of(thrown);
    console.err().println("helserapport: " + failure.getMessage());
    if (verbose) {
      failure.printStackTrace(console.err());
    }
    return failure.exitStatus();
  }
}
