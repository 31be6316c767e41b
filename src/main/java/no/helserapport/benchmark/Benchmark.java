package no.helserapport.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import no.helserapport.batch.Installation;
import no.helserapport.site.Site;
import no.helserapport.support.Failure;
import no.helserapport.support.PrivateFiles;

/**
 * Runs each size in a process and a store of its own, so that none is warmed by another, and then
 * times whole commands on that store.
 */
public final class Benchmark {
  private static final int RUNS = 5;
  private static final int VISITS = 3;
  private static final long SMALL_STORE_ROWS = 10_000;
  private static final long MOST_ROWS_OF_ONE_PATIENT = 200_000;

  private final Processes program;
  private final Set<Work> chosen;
  private final Consumer<String> progress;
  private final Path directory;
  private final Path site;
  private final Path smallSite;
  private final Extracts smallExtract;

  /** Takes a private folder for the data. */
  public Benchmark(Processes program, Set<Work> chosen, Path directory, Consumer<String> progress) {
    this.program = program;
    this.chosen = chosen;
    this.progress = progress;
    this.directory = directory;
    site = directory.resolve("site");
    smallSite = directory.resolve("small-site");
    smallExtract = new Extracts(smallSite);
  }

  /** Gives the results as Markdown. */
  public String run(List<Long> sizes) throws IOException, InterruptedException {
    if (chosen.contains(Work.SMALL_IMPORT)) {
      work(smallSite, Worker.SIZE, SMALL_STORE_ROWS, Set.of(Work.SMALL_IMPORT));
    }
    List<Measurements> bySize = new ArrayList<>();
    if (chosen.stream().anyMatch(Work::isDoneAtEachSize)) {
      for (long rows : new TreeSet<>(sizes)) {
        bySize.add(size(rows));
      }
    }
    List<Measurements> ofOnePatient = new ArrayList<>();
    if (chosen.contains(Work.ONE_PATIENT)) {
      long most = Math.min(MOST_ROWS_OF_ONE_PATIENT, Collections.max(sizes));
      ofOnePatient.add(workApart(Worker.ONE_PATIENT, most / 10));
      ofOnePatient.add(workApart(Worker.ONE_PATIENT, most));
    }
    Measurements other =
        chosen.contains(Work.PACKET) ? workApart(Worker.PACKET, "") : new Measurements();
    if (chosen.contains(Work.START_UP)) {
      repeat(other, Measurements.HELP, "--help");
      repeat(other, Measurements.VERSION, "--version");
    }
    return new Verdicts(bySize, ofOnePatient, other).markdown(!program.launcher().isEmpty());
  }

  /** The part that runs in the worker's process; it gives lines for {@link #run} to read. */
  public static String measure(String task, Set<Work> chosen, Path site, Consumer<String> progress)
      throws IOException, InterruptedException {
    try (Installation installation = open(site)) {
      String[] parts = task.split(":", 2);
      return new Worker(installation, chosen, progress).perform(parts[0], parts[1]).toString();
    }
  }

  private Measurements size(long rows) throws IOException, InterruptedException {
    Measurements figures = work(site, Worker.SIZE, rows, chosen);
    if (chosen.contains(Work.MESSAGE_IMPORT)) {
      figures.putAll(workApart(Worker.MESSAGE, site.resolve(Worker.MESSAGE_FILE)));
    }
    if (chosen.contains(Work.START_UP)) {
      // A day without data, so that nearly all the time goes to starting Java and the server.
      repeat(
          figures,
          Measurements.START_UP,
          "report",
          "rusmidler",
          "--from=2000-01-01",
          "--to=2000-01-01",
          "--data-dir=" + site);
    }
    Extracts extract = new Extracts(site);
    if (chosen.contains(Work.SMALL_IMPORT)) {
      smallImports(new Stopwatch(figures, progress), extract);
    }
    if (chosen.contains(Work.LEADER_PAGE)) {
      leaderPage(new Stopwatch(figures, progress), extract);
    }
    PrivateFiles.deleteTree(site);
    return figures;
  }

  /** The two stores take turns, so that a machine whose speed drifts treats them alike. */
  private void smallImports(Stopwatch watch, Extracts extract)
      throws IOException, InterruptedException {
    program.importInto(smallSite, smallExtract.nextTenRows());
    for (int run = 0; run < RUNS; run++) {
      Path forSmall = smallExtract.nextTenRows();
      Path forLarge = extract.nextTenRows();
      watch.time(Measurements.TEN_ROWS_BASELINE, () -> program.importInto(smallSite, forSmall));
      watch.time(Measurements.TEN_ROWS, () -> program.importInto(site, forLarge));
    }
  }

  private void leaderPage(Stopwatch watch, Extracts extract)
      throws IOException, InterruptedException {
    LeaderVisit leader;
    try (Installation installation = open(site)) {
      leader = new LeaderVisit(installation);
    }
    Process server =
        program
            .command("serve", "--port=0", "--data-dir=" + site)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      String greeting = Objects.toString(server.inputReader(UTF_8).readLine(), "");
      if (!greeting.contains("http://")) {
        throw Failure.system("The portal did not start");
      }
      leader.logIn(greeting.substring(greeting.indexOf("http://")));
      watch.time(Measurements.PAGE_AFTER_START, leader::openFirstPage);
      for (int visit = 0; visit < VISITS; visit++) {
        program.importInto(site, extract.nextTenRows());
        watch.time(Measurements.PAGE_AFTER_IMPORT, leader::openFirstPage);
        watch.time(Measurements.PAGE_AGAIN, leader::openFirstPage);
      }
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  /** The first run is not counted, since the launcher may have a class archive to make. */
  private void repeat(Measurements figures, String name, String... arguments)
      throws IOException, InterruptedException {
    program.run(arguments);
    Stopwatch watch = new Stopwatch(figures, progress);
    for (int run = 0; run < RUNS; run++) {
      watch.time(name, () -> program.run(arguments));
    }
  }

  private Measurements workApart(String task, Object subject)
      throws IOException, InterruptedException {
    Path ownSite = directory.resolve("site-apart");
    Measurements figures = work(ownSite, task, subject, chosen);
    PrivateFiles.deleteTree(ownSite);
    return figures;
  }

  private Measurements work(Path newSite, String task, Object subject, Set<Work> kinds)
      throws IOException, InterruptedException {
    Path results = directory.resolve("results");
    String only = kinds.stream().map(Work::word).collect(Collectors.joining(","));
    Process process =
        program
            .worker(
                "benchmark",
                "--worker=" + task + ":" + subject,
                "--only=" + only,
                "--data-dir=" + newSite)
            .redirectOutput(results.toFile())
            .start();
    try (BufferedReader lines = process.errorReader(UTF_8)) {
      lines.lines().forEach(progress);
      if (process.waitFor() != 0) {
        throw Failure.system("The measurement of " + task + " " + subject + " failed");
      }
    } finally {
      process.destroy();
    }
    return Measurements.parse(Files.readString(results));
  }

  private static Installation open(Path site) {
    return Installation.open(Site.at(site, Map.of()));
  }
}
