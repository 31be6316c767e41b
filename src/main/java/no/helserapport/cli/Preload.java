package no.helserapport.cli;

import java.util.concurrent.atomic.AtomicBoolean;
import no.helserapport.extract.Extract;
import no.helserapport.store.Schema;
import org.springframework.batch.core.observability.jfr.events.job.JobLaunchEvent;

/** Loads what nearly every command needs on a second core, while the first waits for the server. */
final class Preload {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private Preload() {}

  static void start() {
    if (!STARTED.getAndSet(true)) {
      Thread thread = new Thread(Preload::load, "preload");
      thread.setDaemon(true);
      // The command meets the same failure itself, and reports it.
      thread.setUncaughtExceptionHandler((failed, thrown) -> {});
      thread.start();
    }
  }

  private static void load() {
    Schema.fingerprint();
    // Batch's first event sets up Java's flight recorder, also when nothing is recorded.
    new JobLaunchEvent("", "").begin();
    Extract.tables();
  }
}
