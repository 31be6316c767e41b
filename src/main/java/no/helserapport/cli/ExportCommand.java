package no.helserapport.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.ExportResult;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.delivery.selection.ExportRequest.Choice;
import no.helserapport.product.Exports;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "REGISTRY", description = "npr or iplos.")
  String registry = "";

  @Option(
      names = "--unit",
      required = true,
      paramLabel = "ID",
      description = "The unit, with every unit beneath it.")
  String unit = "";

  @Option(
      names = "--from",
      required = true,
      paramLabel = "DATE",
      description = "The first day; 1 January for a cumulative delivery.")
  LocalDate from = Period.EARLIEST;

  @Option(names = "--to", required = true, paramLabel = "DATE", description = "The last day.")
  LocalDate to = Period.LATEST;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the XML files and manifest.json.")
  @Nullable Path out;

  @Option(
      names = "--messages",
      split = ",",
      paramLabel = "NAME",
      description = "Only these: ord, pak, sbs, vtk and ide for NPR; ipl and ide for IPLOS.")
  List<String> messages = new ArrayList<>();

  @Option(
      names = "--hold-back",
      description = "Leave out faulty records and those that refer to them, instead of stopping.")
  boolean holdBack;

  @Option(
      names = "--dry-run",
      description = "Write the files, but use no serial number and enter nothing in the ledger.")
  boolean dryRun;

  @Option(names = "--bare", description = "Leave out the Hodemelding envelope.")
  boolean bare;

  @Option(
      names = "--production",
      description = "Address the registry's production service instead of its validation service.")
  boolean production;

  @Option(names = "--send", description = "Also put the messages in the message server's outbox.")
  boolean send;

  @Option(
      names = "--await-approval",
      description =
          "Let the delivery wait until someone sends it, in the portal or with 'delivery send'.")
  boolean awaitApproval;

  @Option(
      names = "--message-version",
      split = ",",
      paramLabel = "VERSION",
      description =
          "The version and namespace (default: 58.0.1 for NPR; 53.1.2 for KPR_IDE and 3.7 for KPR_IPL).")
  List<String> versions = new ArrayList<>();

  @Option(
      names = "--schema-dir",
      paramLabel = "DIR",
      description = "Validate against the XSDs in this folder.")
  @Nullable Path schemas;

  @Option(names = "--as-of", paramLabel = "DATETIME", description = "The moment taken as now.")
  @Nullable OffsetDateTime asOf;

  @Override
  public Integer call() {
    ExportRequest request =
        new ExportRequest(
            registry.toLowerCase(Locale.ROOT),
            unit,
            new Period(from, to),
            asOf == null ? Oslo.now() : asOf,
            user(),
            out,
            choices(),
            messages,
            versions,
            schemas,
            null);
    ExportResult result;
    try (Installation installation = open()) {
      result = new Exports(installation).export(request, console().err()::println);
    }
    if (result.isEmpty()) {
      throw Failure.data(result.notes().get(0));
    }
    if (result.blocked()) {
      result.notes().stream().skip(1).forEach(console().err()::println);
      throw Failure.data(
          "%s. See %s%s"
              .formatted(
                  result.notes().get(0),
                  result.findings(),
                  holdBack ? "" : "; --hold-back sends the rest"));
    }
    result.notes().forEach(console().err()::println);
    result.files().forEach(console().out()::println);
    if (result.findings() != null) {
      console().out().println(result.findings());
    }
    console()
        .out()
        .printf(
            "%s: %d records in scope, %d exported, %d held back%s%n",
            dryRun ? "Dry run" : "Delivery " + result.id(),
            result.inScope(),
            result.exported(),
            result.heldBack(),
            send ? "; sent to the outbox" : "");
    return 0;
  }

  private Set<Choice> choices() {
    Map<Choice, Boolean> given =
        Map.of(
            Choice.HOLD_BACK, holdBack,
            Choice.DRY_RUN, dryRun,
            Choice.BARE, bare,
            Choice.PRODUCTION, production,
            Choice.SEND, send,
            Choice.AWAIT_APPROVAL, awaitApproval);
    return given.entrySet().stream()
        .filter(Map.Entry::getValue)
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }
}
