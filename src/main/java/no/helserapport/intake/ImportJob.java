package no.helserapport.intake;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.batch.JobRunner;
import no.helserapport.reader.Names;
import no.helserapport.store.Staging;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import org.springframework.batch.core.step.Step;

/**
 * The Batch job that imports one delivery: stage, classify, merge.
 *
 * <p>The transaction that holds the import lock is the one that merges. A server crash empties the
 * unlogged staging tables, but it also ends that transaction, so they are never merged half gone.
 */
public final class ImportJob {
  private final Installation installation;
  private final Store store;
  private final List<ImportExtension> extensions;

  public ImportJob(Installation installation, List<ImportExtension> extensions) {
    this.installation = installation;
    this.store = installation.store();
    this.extensions = extensions;
  }

  /** Imports the request's files and folders. */
  public ImportResult importFiles(ImportRequest request) {
    Source source = Source.named(request.source(), installation.settings());
    Journal journal = new Journal(request.progress());
    try (DeliveryFiles files = new DeliveryFiles(extensions, installation.scratch(), journal)) {
      return files.add(request)
          ? run(request, source, files, journal)
          : journal.close(source, List.of(), List.of());
    } catch (IOException | UncheckedIOException e) {
      throw Failure.of(e);
    }
  }

  /** Imports tables that do not come from files, and closes the feed. */
  public ImportResult importFeed(ImportRequest request, Source source, Feed feed) {
    try (feed) {
      return run(request, source, feed, new Journal(request.progress()));
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }

  /**
   * Purges rows as a deletion in a delivery would, in the caller's transaction. Call {@link
   * ImportExtension#committed} on the extensions after the commit.
   *
   * @param tombstones a query that gives table, id, source and time, as {@code ops.slettet} does
   * @return how many ids were purged, with those beneath
   */
  public long applyTombstones(
      Transaction transaction, String tombstones, String user, Consumer<String> progress) {
    Map<String, Long> purged = purge(transaction, tombstones, user, progress);
    transaction.execute("drop table slettet_na");
    return purged.values().stream().mapToLong(Long::longValue).sum();
  }

  /**
   * Purges withdrawn rows with all beneath them, and gives the numbers by table. It leaves no
   * tombstones: a faulty extract may have withdrawn a row that the source still has.
   */
  public Map<String, Long> purge(WithdrawnRows rows, String user, Consumer<String> progress)
      throws IOException {
    Map<String, Long> purged;
    try (Transaction transaction = store.begin()) {
      transaction.execute("set transaction isolation level read committed");
      purged = new TreeMap<>(purge(transaction, rows.query(), user, progress));
      if (purged.isEmpty()) {
        return purged;
      }
      transaction.execute(
          "delete from ops.slettet s using slettet_na d where (s.tabell, s.id) = (d.tabell, d.id)");
      new AuditLog(store).record(user, "sletting", "trukne rader", purged.toString(), Map.of());
      transaction.commit();
    }
    tellCommitted();
    return purged;
  }

  private Map<String, Long> purge(
      Transaction transaction, String query, String user, Consumer<String> progress) {
    transaction.lock(Staging.LOCK);
    Map<String, Long> purged = new Tombstones(transaction).purge(List.of(query), Set.of());
    if (!purged.isEmpty()) {
      Journal journal = new Journal(progress);
      Source source = new Source(Source.DEFAULT, "");
      tellDeleted(
          new Merge(transaction, new ImportRun(store, source, false, journal), user, journal));
      store.rederive(transaction);
      journal.close(source, List.of(), List.of()).lines().forEach(progress);
    }
    return purged;
  }

  private ImportResult run(ImportRequest request, Source source, Feed feed, Journal journal)
      throws IOException {
    ImportRun run = new ImportRun(store, source, request.replace(), journal);
    try (Transaction transaction = store.begin()) {
      awaitTurn(transaction, journal);
      Merge merge = new Merge(transaction, run, request.user(), journal);
      MergeStep last = new MergeStep(request, run, merge, feed, extensions);
      run.take(last.parts(), transaction);
      JobRunner jobs = installation.jobs();
      List<Step> steps =
          List.of(
              jobs.partitioned("stage", run::largestFirst, run::stage),
              jobs.partitioned("classify", run::largestFirst, run::classify),
              jobs.step("merge", counts -> counts.incrementWriteCount(last.perform(store))));
      jobs.run(
          "import",
          steps,
          Map.of("source", source.name(), "replace", String.valueOf(request.replace())));
    } catch (IOException | RuntimeException e) {
      sweep();
      throw e;
    }
    ImportResult result = journal.close(source, run.counts(), run.excess());
    boolean dryRun = request.mode() == ImportRequest.Mode.DRY_RUN;
    if (dryRun || result.isHeld()) {
      sweep();
      log(request, dryRun ? "prøveimport" : "import holdt tilbake", result);
      return result;
    }
    try {
      log(request, "import", result);
    } finally {
      tellCommitted();
    }
    return result;
  }

  private void log(ImportRequest request, String action, ImportResult result) {
    String paths =
        request.paths().stream()
            .map(path -> Names.printable(path.toString()))
            .limit(10)
            .collect(Collectors.joining(", "));
    String criteria = paths + (request.replace() ? " --replace" : "") + ": " + result.summary();
    new AuditLog(store).record(request.user(), action, result.source(), criteria, Map.of());
  }

  private void awaitTurn(Transaction transaction, Journal journal) {
    // Under a stricter default, this transaction would see the staging tables as empty.
    transaction.execute(
        "set transaction isolation level read committed; set local idle_in_transaction_session_timeout = 0");
    if (!transaction.tryLock(Staging.LOCK)) {
      journal.progress("Waiting for another import to finish");
      transaction.lock(Staging.LOCK);
    }
    try (Transaction setUp = store.begin()) {
      setUp.execute(Staging.DROP + "; create schema staging");
      setUp.commit();
    }
  }

  private void tellCommitted() throws IOException {
    for (ImportExtension extension : extensions) {
      extension.committed();
    }
  }

  private void tellDeleted(Merge merge) {
    try {
      for (ImportExtension extension : extensions) {
        extension.deleted(merge);
      }
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }

  private void sweep() {
    try {
      Staging.sweep(store);
    } catch (RuntimeException unreachable) {
      // The next command sweeps; the failure that ended the import is the one to report.
    }
  }
}
