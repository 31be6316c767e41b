package no.helserapport.product;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import no.helserapport.batch.Installation;
import no.helserapport.codes.CodeImport;
import no.helserapport.commission.CommissionPurge;
import no.helserapport.delivery.purge.ArchivePurge;
import no.helserapport.delivery.receipt.Receipts;
import no.helserapport.inbound.RegistryImport;
import no.helserapport.intake.ImportExtension;
import no.helserapport.intake.ImportJob;
import no.helserapport.intake.ImportRequest;
import no.helserapport.intake.ImportResult;
import no.helserapport.message.MessageImport;
import no.helserapport.source.SourceDatabase;
import no.helserapport.source.SourceFile;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;

/** The one way to import: extract tables, source databases, and the files that extensions take. */
public final class Imports {
  private final Installation installation;

  public Imports(Installation installation) {
    this.installation = installation;
  }

  /** Imports all of a delivery, or throws a {@link Failure} and imports nothing. */
  public ImportResult run(ImportRequest request) {
    ImportJob job = job();
    if (request.paths().stream().noneMatch(SourceFile::isOne)) {
      return job.importFiles(request);
    }
    if (request.paths().size() > 1) {
      throw Failure.usage("A source file is a delivery by itself; import it without other paths");
    }
    SourceFile file =
        SourceFile.read(request.paths().get(0), request.source(), installation.settings());
    // Rows that an incremental read passes over would be taken for absent.
    return job.importFeed(
        request, file.source(), new SourceDatabase(file, installation.site(), request.replace()));
  }

  /**
   * Purges what a set of tombstones names, as deletions in a delivery would, and commits.
   *
   * @param tombstones a query that gives table, id, source and time, as {@code ops.slettet} does
   * @return how many ids were purged, with those beneath
   */
  public long applyTombstones(
      Transaction transaction, String tombstones, String user, Consumer<String> progress)
      throws IOException {
    List<ImportExtension> extensions = extensions();
    long purged =
        new ImportJob(installation, extensions)
            .applyTombstones(transaction, tombstones, user, progress);
    transaction.commit();
    for (ImportExtension extension : extensions) {
      extension.committed();
    }
    return purged;
  }

  /** The job with the standard extensions; it serves one import or purge. */
  public ImportJob job() {
    return new ImportJob(installation, extensions());
  }

  /** New for each import, in the order in which they are offered a file. */
  private List<ImportExtension> extensions() {
    List<ImportExtension> extensions = new ArrayList<>();
    extensions.add(new CodeImport());
    extensions.add(new Receipts());
    extensions.add(new RegistryImport(installation.store()));
    extensions.add(new ArchivePurge());
    extensions.add(new OutputPurge());
    extensions.add(new CommissionPurge());
    extensions.add(new FindingPurge());
    extensions.add(new UndatedChanges());
    // Last, since it answers for any XML file that no other wants.
    extensions.add(new MessageImport());
    return extensions;
  }
}
