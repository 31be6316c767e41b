package no.helserapport.batch;

import java.io.IOException;
import no.helserapport.site.Settings;
import no.helserapport.site.Site;
import no.helserapport.store.Store;
import no.helserapport.support.Failure;
import no.helserapport.support.Scratch;

/** What every job works with: the site, its store, private temporary files, and the job runner. */
public record Installation(Site site, Store store, Scratch scratch, JobRunner jobs)
    implements AutoCloseable {

  /** Opens the store, and clears up after any command that was killed. */
  public static Installation open(Site site) {
    try {
      site.prepare();
      Scratch scratch = Scratch.open(site.directory().resolve("tmp"));
      try {
        Store store = Store.open(site);
        return new Installation(site, store, scratch, new JobRunner(store));
      } catch (IOException | RuntimeException e) {
        scratch.close();
        throw e;
      }
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }

  public Settings settings() {
    return site.settings();
  }

  @Override
  public void close() {
    try (store) {
      scratch.close();
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }
}
