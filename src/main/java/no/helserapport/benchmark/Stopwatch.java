package no.helserapport.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import no.helserapport.support.Failure;

/** Times work into figures. Work that is timed several times gets its median. */
final class Stopwatch {
  /** A piece of work. */
  @FunctionalInterface
  interface Timed {
    void run() throws IOException, InterruptedException;
  }

  private final Measurements figures;
  private final Consumer<String> progress;
  private final Map<String, List<Double>> runs = new HashMap<>();

  Stopwatch(Measurements figures, Consumer<String> progress) {
    this.figures = figures;
    this.progress = progress;
  }

  /** Work that fails, if only once, is shown as not measured, and the rest goes on. */
  void time(String name, Timed work) throws IOException, InterruptedException {
    List<Double> seconds = runs.computeIfAbsent(name, first -> new ArrayList<>());
    long start = System.nanoTime();
    try {
      work.run();
      double taken = (System.nanoTime() - start) / 1e9;
      seconds.add(taken);
      progress.accept(String.format(Locale.ROOT, "%s: %.2f s", name, taken));
    } catch (RuntimeException | OutOfMemoryError e) {
      seconds.add(Double.NaN);
      progress.accept(name + " failed: " + Failure.of(e).getMessage());
    }
    seconds.sort(null);
    figures.put(name, seconds.contains(Double.NaN) ? Double.NaN : seconds.get(seconds.size() / 2));
  }
}
