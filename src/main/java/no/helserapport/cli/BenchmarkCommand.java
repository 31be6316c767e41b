package no.helserapport.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import no.helserapport.benchmark.Benchmark;
import no.helserapport.benchmark.Processes;
import no.helserapport.benchmark.Work;
import no.helserapport.site.Site;
import no.helserapport.support.Failure;
import no.helserapport.support.Scratch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Generates data into stores of its own, times each kind of work in a 256 MB heap, and prints a Markdown table. The stores lie in the data directory while it runs. The baselines for XML need xmllint.")
final class BenchmarkCommand extends Subcommand {
  private static final long FEWEST_ROWS = 1000;
  private static final long MOST_ROWS = 100_000_000;

  @Option(
      names = "--rows",
      paramLabel = "N",
      split = ",",
      defaultValue = "1000000",
      description = "The sizes, such as 1000000,10000000 (default: ${DEFAULT-VALUE}).")
  List<Long> rows = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "WORK",
      split = ",",
      description =
          "Only these: import, check, npr, iplos, message-import, reports, start-up, small-import, leader-page, one-patient, packet.")
  List<String> only = new ArrayList<>();

  @Option(names = "--worker", hidden = true)
  @Nullable String worker;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Set<Work> chosen =
        EnumSet.copyOf(
            only.isEmpty() ? List.of(Work.values()) : only.stream().map(Work::named).toList());
    Site site = site();
    if (worker != null) {
      if (Files.exists(site.directory())) {
        throw Failure.usage("A benchmark needs a data directory of its own");
      }
      console()
          .out()
          .println(Benchmark.measure(worker, chosen, site.directory(), console().err()::println));
      return 0;
    }
    if (rows.stream().anyMatch(size -> size < FEWEST_ROWS || size > MOST_ROWS)) {
      throw Failure.usage("--rows must be from " + FEWEST_ROWS + " to " + MOST_ROWS);
    }
    site.prepare();
    Processes program = new Processes(java(), System.getProperty("helserapport.launcher", ""));
    try (Scratch scratch = Scratch.open(site.directory().resolve("tmp"))) {
      console()
          .out()
          .print(
              new Benchmark(program, chosen, scratch.directory(), console().err()::println)
                  .run(rows));
    }
    return 0;
  }

  /** This program with this JVM's options, but in the heap that the targets are set for. */
  private static List<String> java() {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(
            option ->
                option.startsWith("-XX:")
                    || option.startsWith("-Xshare")
                    || option.startsWith("-Xlog"))
        .filter(option -> !option.matches("-XX:(ArchiveClassesAtExit|DumpLoadedClassList).*"))
        .forEach(command::add);
    String classPath = System.getProperty("java.class.path");
    command.add(Processes.HEAP);
    command.addAll(
        classPath.contains(File.pathSeparator)
            ? List.of("-cp", classPath, Main.class.getName())
            : List.of("-jar", classPath));
    return command;
  }
}
