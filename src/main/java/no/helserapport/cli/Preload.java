package no.helserapport.cli;

import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Calendar;
import java.util.Collections;
import java.util.List;
import javax.crypto.SecretKeyFactory;
import no.helserapport.extract.Extract;
import no.helserapport.store.DerivedTables;
import no.helserapport.store.Schema;
import no.helserapport.support.Failure;
import no.helserapport.support.Resources;
import org.springframework.batch.core.observability.jfr.events.job.JobLaunchEvent;

/**
 * Loads what nearly every command needs on a second core, while the first reads the options and
 * waits for the server. Nothing here may log, since that is not yet set up.
 */
final class Preload {
  private static final List<String> ONLY_ASKING = List.of("--help", "-h", "--version", "-V");

  private Preload() {}

  static void startFor(List<String> arguments) {
    if (Collections.disjoint(arguments, ONLY_ASKING)) {
      Thread thread = new Thread(Preload::load, "preload");
      thread.setDaemon(true);
      // The command meets the same failure itself, and reports it.
      thread.setUncaughtExceptionHandler((failed, thrown) -> {});
      thread.start();
    }
  }

  /** In the order that a command comes to need them; the results are kept where they belong. */
  @SuppressWarnings({"CheckReturnValue", "ReturnValueIgnored"})
  private static void load() {
    Resources.list("tables");
    // The database driver needs these three to log in.
    new SecureRandom().nextInt();
    Calendar.getInstance();
    try {
      SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256");
    } catch (GeneralSecurityException e) {
      throw Failure.of(e);
    }
    Schema.fingerprint();
    // Batch's first event sets up Java's flight recorder, also when nothing is recorded.
    new JobLaunchEvent("", "").begin();
    Extract.tables();
    DerivedTables.queryOf("");
  }
}
