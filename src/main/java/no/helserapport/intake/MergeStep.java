package no.helserapport.intake;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.store.BulkLoad;
import no.helserapport.store.Staging;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;

/** Takes one delivery into the store with its extensions, and commits unless it is not to stay. */
final class MergeStep {
  private final ImportRequest request;
  private final ImportRun run;
  private final Merge merge;
  private final Feed feed;
  private final List<ImportExtension> extensions;

  MergeStep(
      ImportRequest request,
      ImportRun run,
      Merge merge,
      Feed feed,
      List<ImportExtension> extensions) {
    this.request = request;
    this.run = run;
    this.merge = merge;
    this.feed = feed;
    this.extensions = extensions;
  }

  /** The delivery's own sheets, and those that the extensions make of their files. */
  List<Feed.Part> parts() throws IOException {
    List<Feed.Part> parts = new ArrayList<>(feed.open(merge.transaction()));
    for (ImportExtension extension : extensions) {
      List<Path> files = feed.claimedBy(extension);
      parts.addAll(files.isEmpty() ? List.of() : extension.parts(files, merge));
    }
    return parts;
  }

  /** Gives the number of rows that were written for good. */
  long perform(Store store) throws IOException {
    Transaction transaction = merge.transaction();
    boolean dryRun = request.mode() == ImportRequest.Mode.DRY_RUN;
    for (ImportExtension extension : extensions) {
      extension.merging(merge);
    }
    run.upsert(transaction, !dryRun && BulkLoad.storeIsEmpty(transaction));
    readClaimedFiles();
    if (run.exceeds(request.limit(), transaction)) {
      return 0;
    }
    if (run.purge(transaction)) {
      for (ImportExtension extension : extensions) {
        extension.deleted(merge);
      }
    }
    if (dryRun) {
      return 0;
    }
    feed.merged(transaction);
    HeldImports.supersede(transaction, run.source(), run.replacedTables(), request.limit());
    long written =
        run.counts().stream()
            .mapToLong(
                table -> table.added() + table.changed() + table.deleted() + table.withdrawn())
            .sum();
    run.analyze(transaction);
    store.rederive(transaction);
    transaction.execute(Staging.DROP);
    transaction.commit();
    return written;
  }

  private void readClaimedFiles() throws IOException {
    for (ImportExtension extension : extensions) {
      List<Path> files = feed.claimedBy(extension);
      if (!files.isEmpty()) {
        extension.read(files, merge);
      }
    }
    for (ImportExtension extension : extensions) {
      extension.merged(merge);
    }
  }
}
