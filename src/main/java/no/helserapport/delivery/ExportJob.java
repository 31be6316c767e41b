package no.helserapport.delivery;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import no.helserapport.batch.Installation;
import no.helserapport.batch.JobRunner;
import no.helserapport.delivery.content.MessageKind;
import no.helserapport.delivery.content.Registry;
import no.helserapport.delivery.ledger.Ledger;
import no.helserapport.delivery.ledger.Outbox;
import no.helserapport.delivery.ledger.OutputFolder;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.delivery.selection.ExportRequest.Choice;
import no.helserapport.delivery.selection.ExportRun;
import no.helserapport.delivery.selection.ExportSelection;
import no.helserapport.delivery.selection.MessageMapping;
import no.helserapport.delivery.writing.Schemas;
import no.helserapport.rules.Check;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.step.Step;

/**
 * The export as a Spring Batch job. All its steps share one snapshot, whose transaction also enters
 * the delivery in the ledger and the archive; the files get their names only after that.
 */
public final class ExportJob {
  private final Installation installation;

  public ExportJob(Installation installation) {
    this.installation = installation;
  }

  public ExportResult run(Registry registry, ExportRequest request, Consumer<String> progress)
      throws IOException {
    refuseContradictions(request);
    List<MessageKind> messages = chosen(registry, request.messages());
    Schemas schemas = new Schemas(schemaFolder(request));
    try (Transaction turn = installation.store().begin()) {
      // Imports hold this lock too, so no deletion can come between the snapshot and the archive.
      if (!turn.tryLock(Ledger.LOCK)) {
        progress.accept("Waiting for an import or another export to finish");
        turn.lock(Ledger.LOCK);
      }
      List<MessageMapping> mappings = messages.stream().map(MessageKind::mapping).toList();
      try (Snapshot snapshot =
              installation.store().snapshot(Access.full(request.user()), request.now());
          ExportRun run =
              new ExportRun(
                  installation,
                  request,
                  progress,
                  snapshot,
                  new ExportSelection(snapshot, request, mappings, registry.constants()));
          OutputFolder folder = new OutputFolder(installation, request.out());
          Check rules = run.findings().rules(installation)) {
        return launch(new ExportSteps(run, registry, messages, schemas, folder), rules, request);
      }
    }
  }

  private ExportResult launch(ExportSteps steps, Check rules, ExportRequest request) {
    JobRunner jobs = installation.jobs();
    List<Step> job = new ArrayList<>(List.of(jobs.step("select", steps::select)));
    boolean checked = !request.has(Choice.PREVIEW);
    if (checked) {
      job.addAll(rules.steps());
      job.add(jobs.step("check", counts -> steps.check(rules.result(), counts)));
      job.add(jobs.step("hold-back", steps::holdBack));
    }
    job.add(jobs.step("write", steps::write));
    if (checked) {
      job.add(jobs.step("seal", steps::seal));
    }
    job.add(jobs.step("publish", steps::publish));
    try {
      jobs.run(
          "export",
          job,
          Map.of(
              "registry", request.registry(),
              "unit", request.unit(),
              "from", request.period().from().toString(),
              "to", request.period().to().toString()));
    } catch (Failure failure) {
      if (!steps.result().blocked()) {
        throw failure;
      }
    }
    return steps.result();
  }

  private void refuseContradictions(ExportRequest request) {
    if (request.has(Choice.SEND)) {
      if (request.has(Choice.DRY_RUN)
          || request.has(Choice.BARE)
          || request.has(Choice.AWAIT_APPROVAL)) {
        throw Failure.usage("--send cannot be combined with --dry-run, --bare or --await-approval");
      }
      new Outbox(installation).folder();
    }
  }

  private @Nullable Path schemaFolder(ExportRequest request) {
    return request.schemas() != null
        ? request.schemas()
        : installation
            .settings()
            .find(request.registry() + ".schema-dir")
            .map(installation.site().directory()::resolve)
            .orElse(null);
  }

  private static List<MessageKind> chosen(Registry registry, List<String> given) {
    List<MessageKind> all = registry.messages();
    List<String> known = all.stream().map(message -> message.mapping().shortName()).toList();
    List<String> names =
        given.stream()
            .map(name -> name.toLowerCase(Locale.ROOT).replaceFirst("^(npr|kpr)_", ""))
            .toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw Failure.usage(
            "Unknown message '" + name + "'; choose among " + String.join(", ", known));
      }
    }
    List<MessageKind> chosen =
        all.stream()
            .filter(message -> names.isEmpty() || names.contains(message.mapping().shortName()))
            .toList();
    if (chosen.stream().allMatch(message -> message.mapping().holdsIdentities())) {
      throw Failure.usage(
          "The ide message covers the patients of the others, so it cannot be made alone");
    }
    return chosen;
  }
}
