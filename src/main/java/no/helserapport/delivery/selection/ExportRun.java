package no.helserapport.delivery.selection;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import no.helserapport.batch.Installation;
import no.helserapport.store.Snapshot;

/** What the steps of one export share. */
public final class ExportRun implements AutoCloseable {
  private final Installation installation;
  private final ExportRequest request;
  private final Consumer<String> progress;
  private final Snapshot snapshot;
  private final ExportSelection selection;
  private final ExportFindings findings;
  private final DefaultedValues defaults;
  private final int id;
  private final List<String> notes = new ArrayList<>();
  private final List<Path> temporary = new ArrayList<>();
  private long outside;

  /** The caller holds the ledger's lock, and closes the snapshot. */
  public ExportRun(
      Installation installation,
      ExportRequest request,
      Consumer<String> progress,
      Snapshot snapshot,
      ExportSelection selection) {
    this.installation = installation;
    this.request = request;
    this.progress = progress;
    this.snapshot = snapshot;
    this.selection = selection;
    this.findings = new ExportFindings(snapshot, selection);
    this.defaults = new DefaultedValues(installation.settings(), request.registry());
    this.id =
        snapshot
            .rows("select coalesce(max(id), 0) + 1 from ops.leveranse", row -> row.getInt(1))
            .get(0);
  }

  public Installation installation() {
    return installation;
  }

  public ExportRequest request() {
    return request;
  }

  public Consumer<String> progress() {
    return progress;
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public ExportSelection selection() {
    return selection;
  }

  public ExportFindings findings() {
    return findings;
  }

  public DefaultedValues defaults() {
    return defaults;
  }

  /** The delivery's place in the ledger, should it be entered. */
  public int id() {
    return id;
  }

  public boolean isDry() {
    return request.has(ExportRequest.Choice.DRY_RUN);
  }

  /** Counts the rows that might have belonged in the delivery, had they been readable or placed. */
  void countOutside(long rows) {
    outside = rows;
  }

  public long outside() {
    return outside;
  }

  public long inScope() {
    return selection.inScope() + outside;
  }

  public long heldBack() {
    return selection.heldBack() + outside;
  }

  /** What the sender should know. */
  public List<String> notes() {
    return notes;
  }

  /** A server outlives its exports, so each deletes its own temporary files. */
  public Path temporary(Path file) {
    temporary.add(file);
    return file;
  }

  @Override
  public void close() throws IOException {
    for (Path file : temporary) {
      Files.deleteIfExists(file);
    }
  }
}
