package no.helserapport.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import no.helserapport.batch.Installation;
import no.helserapport.site.Site;
import no.helserapport.support.Failure;
import no.helserapport.support.PrivateFiles;

/** Runs each size in a process and a store of its own, so that none is warmed by another. */
public final class Benchmark {
  /** Asks a worker for the commission's packet instead of a size. */
  public static final String PACKET = "packet";

  private static final int START_UPS = 3;

  private final List<String> program;
  private final Path directory;
  private final Consumer<String> progress;

  /** Takes the command that starts this program, and a private folder for the data. */
  public Benchmark(List<String> program, Path directory, Consumer<String> progress) {
    this.program = program;
    this.directory = directory;
    this.progress = progress;
  }

  /** Gives the results as Markdown. */
  public String run(List<Long> sizes) throws IOException, InterruptedException {
    List<Figures> bySize = new ArrayList<>();
    Path site = directory.resolve("site");
    for (long rows : new TreeSet<>(sizes)) {
      Figures figures = work(String.valueOf(rows), site);
      // A day without data, so that nearly all the time goes to starting Java and the server.
      figures.put(
          Figures.START_UP,
          startUp(
              "report",
              "rusmidler",
              "--from",
              "2000-01-01",
              "--to",
              "2000-01-01",
              "--data-dir",
              site.toString()));
      bySize.add(figures);
      PrivateFiles.deleteTree(site);
    }
    Figures other = work(PACKET, site);
    other.put(Figures.HELP, startUp("--help"));
    other.put(Figures.VERSION, startUp("--version"));
    return new Verdicts(bySize, other).markdown();
  }

  /** The part that runs in the worker's process; it gives lines for {@link #run} to read. */
  public static String measure(String what, Path directory, Consumer<String> progress)
      throws IOException, InterruptedException {
    try (Installation installation = Installation.open(Site.at(directory, Map.of()))) {
      Worker worker = new Worker(installation, progress);
      return (what.equals(PACKET) ? worker.packet() : worker.size(Long.parseLong(what))).toString();
    }
  }

  private Figures work(String what, Path site) throws IOException, InterruptedException {
    Path results = directory.resolve("results");
    Process process =
        process("benchmark", "--worker", what, "--data-dir", site.toString())
            .redirectOutput(results.toFile())
            .start();
    try (BufferedReader lines = process.errorReader(UTF_8)) {
      lines.lines().forEach(progress);
      if (process.waitFor() != 0) {
        throw Failure.system("The measurement of " + what + " failed");
      }
    } finally {
      process.destroy();
    }
    return Figures.parse(Files.readString(results));
  }

  /** The median of a few runs. */
  private double startUp(String... arguments) throws IOException, InterruptedException {
    double[] seconds = new double[START_UPS];
    for (int i = 0; i < seconds.length; i++) {
      long start = System.nanoTime();
      int status =
          process(arguments)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor();
      seconds[i] = (System.nanoTime() - start) / 1e9;
      if (status != 0) {
        throw Failure.system("'" + String.join(" ", arguments) + "' ended with status " + status);
      }
    }
    Arrays.sort(seconds);
    return seconds[START_UPS / 2];
  }

  private ProcessBuilder process(String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(program.stream(), Stream.of(arguments)).toList());
    // Above all, the site's own database must not be touched.
    builder.environment().keySet().removeIf(name -> name.startsWith("HELSERAPPORT_"));
    return builder;
  }
}
