package no.helserapport.delivery;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import no.helserapport.delivery.content.ListedUnits;
import no.helserapport.delivery.content.MessageKind;
import no.helserapport.delivery.content.Registry;
import no.helserapport.delivery.ledger.Outbox;
import no.helserapport.delivery.ledger.OutputFolder;
import no.helserapport.delivery.ledger.PackedFile;
import no.helserapport.delivery.numbers.PatientNumbers;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.delivery.selection.ExportRequest.Choice;
import no.helserapport.delivery.selection.ExportRun;
import no.helserapport.delivery.selection.ExportSelection;
import no.helserapport.delivery.selection.ExportSelection.Slot;
import no.helserapport.delivery.selection.FindingsWorkbook;
import no.helserapport.delivery.selection.HoldBack;
import no.helserapport.delivery.selection.Sender;
import no.helserapport.delivery.writing.DeliveryValidation;
import no.helserapport.delivery.writing.MessageWriter;
import no.helserapport.delivery.writing.MessageWriter.Written;
import no.helserapport.delivery.writing.Schemas;
import no.helserapport.render.Format;
import no.helserapport.rules.CheckResult;
import no.helserapport.rules.Severity;
import no.helserapport.store.Store;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Scratch;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.step.StepContribution;

/** The work of each step of one export. */
final class ExportSteps {
  private final ExportRun run;
  private final ExportRequest request;
  private final ExportSelection selection;
  private final Registry registry;
  private final List<MessageKind> messages;
  private final Schemas schemas;
  private final OutputFolder folder;
  private final LedgerEntry entry;
  private final List<Written> written = new ArrayList<>();
  private List<Path> files = List.of();
  private boolean replaces;
  private boolean blocked;
  private long errors;
  private @Nullable String volumeFall;

  ExportSteps(
      ExportRun run,
      Registry registry,
      List<MessageKind> messages,
      Schemas schemas,
      OutputFolder folder) {
    this.run = run;
    this.request = run.request();
    this.selection = run.selection();
    this.registry = registry;
    this.messages = messages;
    this.schemas = schemas;
    this.folder = folder;
    this.entry = new LedgerEntry(run);
  }

  void select(StepContribution counts) throws IOException {
    Sender sender = sender();
    replaces = folder.claim(entry::isArchived);
    run.progress().accept("Selecting the records");
    selection.select();
    if (selection.inScope() == 0) {
      throw stop(
          "Nothing to deliver: %s has no records for %s in the period %s to %s"
              .formatted(
                  request.unit(),
                  request.registry().toUpperCase(Locale.ROOT),
                  request.period().from(),
                  request.period().to()));
    }
    run.notes().addAll(registry.examine(sender));
    if (request.has(Choice.PRODUCTION)) {
      PatientNumbers.refuseSynthetic(run.snapshot(), selection.patients());
    }
    counts.incrementWriteCount(selection.inScope());
    run.progress().accept("Checking " + selection.inScope() + " records");
  }

  void check(CheckResult rules, StepContribution counts) {
    run.notes().addAll(run.findings().settle(rules, request, registry.raisedRules()));
    errors = run.findings().count(Severity.FEIL);
    counts.incrementWriteCount(
        run.findings().byRule().values().stream().mapToLong(Long::longValue).sum());
  }

  /** Ends the job when errors block the delivery. */
  void holdBack(StepContribution counts) throws IOException {
    if (errors == 0 && run.findings().acceptedErrors() == 0) {
      return;
    }
    Sender sender = sender();
    Optional<String> obstacle = HoldBack.apply(run);
    if (obstacle.isPresent()) {
      block(sender, obstacle.get());
    }
    stageWorkbook(sender, false);
    counts.incrementFilterCount(selection.heldBack());
  }

  void write(StepContribution counts) throws Exception {
    PatientNumbers.assign(run);
    selection.locatePatients();
    Sender sender = sender();
    List<MessageKind.Unit> units = ListedUnits.of(run, sender);
    LocalDate today = Oslo.at(request.now().toInstant()).toLocalDate();
    int first = entry.nextSerial(sender);
    List<MessageWriter> writers = new ArrayList<>();
    for (MessageKind message : messages) {
      if (selection.isEmpty(message.mapping())) {
        run.notes().add(message.mapping().type() + " was left out: it has nothing to hold");
        continue;
      }
      int serial = run.isDry() ? 0 : first + (registry.sharesSerial() ? 0 : writers.size());
      writers.add(
          new MessageWriter(
              run,
              message,
              new MessageKind.Header(sender, request.period(), today, serial, units),
              schemas));
    }
    run.notes().addAll(schemas.gaps(writers.stream().map(MessageWriter::validation).toList()));
    DeliveryValidation validations = new DeliveryValidation(run, schemas, sender);
    for (MessageWriter writer : writers) {
      run.progress().accept("Writing and validating " + writer.validation().type());
      Written message = writer.write(folder, validations);
      written.add(message);
      new Outbox(run.installation())
          .tooLarge(message.file().name(), message.file().packedBytes())
          .ifPresent(run.notes()::add);
    }
    if (!request.has(Choice.PREVIEW)) {
      validations.refuseInvalid();
      reconcile();
    }
    run.defaults().note().ifPresent(run.notes()::add);
    counts.incrementWriteCount(selection.inScope() - selection.heldBack());
  }

  void seal(StepContribution counts) throws IOException, SQLException {
    Sender sender = sender();
    volumeFall = VolumeFall.of(run, messages, written);
    entry.open(sender, false, volumeFall);
    for (Written message : written) {
      entry.add(message);
    }
    messages.stream()
        .map(MessageKind::mapping)
        .filter(selection::isEmpty)
        .forEach(empty -> entry.count(empty.type(), Map.of()));
    run.notes().addAll(entry.changes());
    run.notes().addAll(entry.neverWritten());
    run.notes().addAll(entry.inverted());
    Scratch scratch = run.installation().scratch();
    Path manifest = run.temporary(scratch.newPath(".json"));
    PrivateFiles.write(manifest, out -> DeliveryManifest.write(run, sender, written, out));
    try (InputStream in = Files.newInputStream(manifest)) {
      entry.add(
          PackedFile.of(
              OutputFolder.MANIFEST,
              in,
              run.temporary(scratch.newPath(".gz")),
              folder.stage(OutputFolder.MANIFEST)),
          null);
    }
    commit();
    counts.incrementWriteCount(written.size() + 1L);
  }

  void publish(StepContribution counts) throws IOException {
    Store store = run.installation().store();
    try {
      folder.clear();
      files = folder.publish();
    } catch (IOException e) {
      String cause = Failure.of(e).getMessage();
      throw Failure.system(
          run.isDry()
              ? cause
              : "%s. The delivery is in the archive: 'helserapport delivery fetch %d' writes it"
                  .formatted(cause, run.id()));
    }
    if (!run.isDry() && !files.isEmpty()) {
      store
          .jdbc()
          .sql(
              "insert into ops.leveranse_hendelse (leveranse_id, navn, hendelse, bruker) select leveranse_id, navn, 'skrevet', ? from ops.leveranse_fil where leveranse_id = ?")
          .params(request.user(), run.id())
          .update();
    }
    if (replaces) {
      run.progress().accept("Replaced the earlier delivery's files in " + request.out());
    }
    counts.incrementWriteCount(files.size());
  }

  ExportResult result() {
    Map<Boolean, List<Path>> byWorkbook =
        files.stream()
            .collect(Collectors.partitioningBy(file -> file.toString().endsWith(".xlsx")));
    long heldBack = blocked ? run.inScope() : run.heldBack();
    return new ExportResult(
        run.isDry() || selection.inScope() == 0 ? 0 : run.id(),
        blocked,
        byWorkbook.getOrDefault(false, List.of()),
        byWorkbook.getOrDefault(true, List.of()).stream().findFirst().orElse(null),
        errors,
        run.inScope(),
        run.inScope() - heldBack,
        heldBack,
        volumeFall,
        List.copyOf(run.notes()));
  }

  private void block(Sender sender, String reason) throws IOException {
    stageWorkbook(sender, true);
    entry.open(sender, true, null);
    commit();
    // Messages from an earlier run could be taken for this one's, and the archive has them.
    folder.clear();
    files = folder.publish();
    if (replaces) {
      run.notes().add("The earlier delivery's files were removed from " + request.out());
    }
    throw stop(reason);
  }

  private Failure stop(String reason) {
    blocked = true;
    run.notes().add(0, reason);
    return Failure.data(reason);
  }

  private void stageWorkbook(Sender sender, boolean stopped) throws IOException {
    folder.stageWorkbook(
        out ->
            Format.XLSX.write(
                FindingsWorkbook.of(run.snapshot(), request, sender, stopped),
                out,
                run.installation().scratch().directory()));
  }

  private void reconcile() {
    for (Slot slot : selection.slots()) {
      long exported = DeliveryManifest.exported(slot, written);
      if (selection.inScope(slot) != exported + selection.heldBack(slot)) {
        throw Failure.system(
            "%s does not reconcile, so nothing was delivered: %s has %d rows in scope, %d exported and %d held back"
                .formatted(
                    slot.mapping().type(),
                    slot.part().name(),
                    selection.inScope(slot),
                    exported,
                    selection.heldBack(slot)));
      }
    }
  }

  private void commit() {
    if (!run.isDry()) {
      run.snapshot().transaction().commit();
    }
  }

  private Sender sender() {
    return Sender.read(run.snapshot(), request.unit(), request.period().to());
  }
}
