package no.helserapport.product;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.ExportResult;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.generate.Generator;
import no.helserapport.generate.Messages;
import no.helserapport.intake.ImportRequest;
import no.helserapport.intake.ImportResult;
import no.helserapport.intake.TableCounts;
import no.helserapport.render.Format;
import no.helserapport.report.Reports;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;

/** Imports a synthetic extract with its messages, and writes one of each kind of output from it. */
public final class Demo {
  public static final LocalDate LAST_DAY = Generator.DEFAULT_UNTIL;
  public static final String PSYCHIATRY = "PHV";
  public static final Period YEAR = new Period(LAST_DAY.withDayOfYear(1), LAST_DAY);

  public static final Period MONTH = new Period(LAST_DAY.withDayOfMonth(1), LAST_DAY);
  private static final int PATIENTS = 2000;

  private final Installation installation;
  private final Path folder;
  private final String user;
  private final Consumer<String> progress;
  private final OffsetDateTime now = YEAR.end();
  private final Map<Path, String> outputs = new LinkedHashMap<>();

  public Demo(Installation installation, Path folder, String user, Consumer<String> progress) {
    this.installation = installation;
    this.folder = folder;
    this.user = user;
    this.progress = progress;
  }

  /** Gives each output with a few words on what it is. */
  public Map<Path, String> run() {
    importExtract();
    importMessages();
    report("tvangsmidler-protokoll", Format.PDF, PSYCHIATRY, YEAR, "the protocol of restraints");
    report("kontrollkommisjon", Format.PDF, PSYCHIATRY, MONTH, "the commission's meeting packet");
    report("tvangsmidler-per-enhet", Format.XLSX, PSYCHIATRY, YEAR, "restraints by unit");
    report("ledelse-psykisk-helsevern", Format.XLSX, Generator.TRUST, YEAR, "a leader's workbook");
    report("ventetid", Format.CSV, Generator.TRUST, YEAR, "waiting times, for Excel");
    report("aktivitet", Format.JSON, Generator.TRUST, YEAR, "activity, for scripts");
    report("restanser", Format.RTF, Generator.MUNICIPALITY, YEAR, "overdue applications");
    report(Reports.FINDINGS, Format.XLSX, Generator.TRUST, MONTH, "the work list of findings");
    export("npr", Generator.TRUST, "a delivery to NPR");
    export("iplos", Generator.MUNICIPALITY, "a delivery to IPLOS");
    return outputs;
  }

  private void importExtract() {
    progress.accept("Importing " + PATIENTS + " synthetic patients");
    Path extract = folder.resolve("extract");
    new Generator(PATIENTS, 1, LAST_DAY).writeTo(extract, installation.scratch());
    TableCounts rows = importAll(List.of(extract)).total();
    outputs.put(
        extract,
        "the synthetic extract: " + (rows.added() + rows.changed() + rows.unchanged()) + " rows");
  }

  private void importMessages() {
    Path messages = folder.resolve("messages");
    List<Path> files;
    try (Snapshot store = installation.store().snapshot(Access.full(user), now)) {
      files = Messages.write(store, messages);
    }
    importAll(files);
    outputs.put(messages, "synthetic messages and receipts: " + files.size() + " files");
  }

  private ImportResult importAll(List<Path> paths) {
    ImportResult result =
        new Imports(installation).run(new ImportRequest(paths, null, false, user, line -> {}));
    if (!result.problems().isEmpty()) {
      throw Failure.data(result.problems().get(0).english());
    }
    return result;
  }

  private void report(String id, Format format, String unit, Period period, String about) {
    Path file = folder.resolve(id + "." + format.extension());
    progress.accept("Writing " + file.getFileName());
    Map<String, String> options =
        Map.of("unit", unit, "from", period.from().toString(), "to", period.to().toString());
    new Reports(installation)
        .write(new ReportRequest(id, options, Access.full(user), now), format, file);
    outputs.put(file, about);
  }

  private void export(String registry, String unit, String about) {
    progress.accept("Exporting " + registry);
    Path out = folder.resolve(registry);
    ExportResult result =
        new Exports(installation)
            .export(
                ExportRequest.of(registry, unit, YEAR, now, user, out)
                    .with(ExportRequest.Choice.AWAIT_APPROVAL),
                line -> {});
    if (result.blocked()) {
      throw Failure.data(result.notes().get(0));
    }
    outputs.put(out, about + ": " + result.exported() + " records");
  }
}
