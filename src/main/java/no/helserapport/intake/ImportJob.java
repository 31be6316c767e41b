package no.helserapport.intake;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.batch.JobRunner;
import no.helserapport.reader.Names;
import no.helserapport.store.Staging;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import org.springframework.batch.core.job.Job;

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
      files.add(request.paths());
      return run(request, source, files, files::claimedBy, journal);
    } catch (IOException | UncheckedIOException e) {
      throw Failure.of(e);
    }
  }

  /** Imports tables that do not come from files, and closes the feed. */
  public ImportResult importFeed(ImportRequest request, Source source, Feed feed) {
    try (feed) {
      return run(request, source, feed, extension -> List.of(), new Journal(request.progress()));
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
    transaction.lock(Staging.LOCK);
    Map<String, Long> purged = new Tombstones(transaction).purge(List.of(tombstones), Set.of());
    Journal journal = new Journal(progress);
    if (!purged.isEmpty()) {
      ImportRun run = new ImportRun(store, new Source(Source.DEFAULT, ""), false, journal);
      tellDeleted(new Merge(transaction, run, user, journal));
      store.rederive(transaction);
    }
    transaction.execute("drop table slettet_na");
    journal.close(List.of()).lines().forEach(progress);
    return purged.values().stream().mapToLong(Long::longValue).sum();
  }

  private ImportResult run(
      ImportRequest request,
      Source source,
      Feed feed,
      Function<ImportExtension, List<Path>> claims,
      Journal journal)
      throws IOException {
    ImportRun run = new ImportRun(store, source, request.replace(), journal);
    try (Transaction transaction = store.begin()) {
      awaitTurn(transaction, journal);
      Merge merge = new Merge(transaction, run, request.user(), journal);
      List<Feed.Part> parts = new ArrayList<>(feed.open(transaction));
      for (ImportExtension extension : extensions) {
        List<Path> files = claims.apply(extension);
        parts.addAll(files.isEmpty() ? List.of() : extension.parts(files, merge));
      }
      run.take(parts, transaction);
      JobRunner jobs = installation.jobs();
      Job job =
          jobs.job("import")
              .start(jobs.partitioned("stage", run::largestFirst, run::stage))
              .next(jobs.partitioned("classify", run::largestFirst, run::classify))
              .next(
                  jobs.step(
                      "merge",
                      counts -> counts.incrementWriteCount(merge(run, merge, feed, claims))))
              .build();
      jobs.run(job, Map.of("source", source.name(), "replace", String.valueOf(request.replace())));
    } catch (IOException | RuntimeException e) {
      sweep();
      throw e;
    }
    ImportResult result = journal.close(run.counts());
    String paths =
        request.paths().stream()
            .map(path -> Names.printable(path.toString()))
            .limit(10)
            .collect(Collectors.joining(", "));
    String criteria = paths + (request.replace() ? " --replace" : "") + ": " + result.summary();
    try {
      new AuditLog(store).record(request.user(), "import", source.name(), criteria, Map.of());
    } finally {
      for (ImportExtension extension : extensions) {
        extension.committed();
      }
    }
    return result;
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

  private long merge(
      ImportRun run, Merge merge, Feed feed, Function<ImportExtension, List<Path>> claims)
      throws IOException {
    Transaction transaction = merge.transaction();
    for (ImportExtension extension : extensions) {
      extension.merging(merge);
    }
    run.upsert(transaction);
    boolean viewsChanged = false;
    for (ImportExtension extension : extensions) {
      List<Path> files = claims.apply(extension);
      if (!files.isEmpty()) {
        extension.read(files, merge);
        viewsChanged |= extension.changesViews();
      }
    }
    for (ImportExtension extension : extensions) {
      extension.merged(merge);
    }
    boolean purged = run.purge(transaction);
    if (purged) {
      tellDeleted(merge);
    }
    feed.merged(transaction);
    long written =
        run.counts().stream()
            .mapToLong(
                table -> table.added() + table.changed() + table.deleted() + table.withdrawn())
            .sum();
    if (written > 0 || purged || viewsChanged || merge.hasChanged()) {
      run.analyze(transaction);
      store.rederive(transaction);
    }
    transaction.execute(Staging.DROP);
    transaction.commit();
    return written;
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
