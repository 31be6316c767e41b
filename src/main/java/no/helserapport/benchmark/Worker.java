package no.helserapport.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.generate.Generator;
import no.helserapport.intake.ImportRequest;
import no.helserapport.intake.ImportResult;
import no.helserapport.intake.TableCounts;
import no.helserapport.product.Exports;
import no.helserapport.product.Imports;
import no.helserapport.render.Format;
import no.helserapport.report.Reports;
import no.helserapport.report.definition.Catalog;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.Parameter;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.rules.CheckResult;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import no.helserapport.support.PrivateFiles;

/** Times the work on one generated extract, in an empty store. */
final class Worker {
  static final String SIZE = "size";
  static final String MESSAGE = "message";
  static final String ONE_PATIENT = "one-patient";
  static final String PACKET = "packet";

  /** Where the work on a size leaves its NPR_ORD, for another store to import. */
  static final String MESSAGE_FILE = "NPR_ORD.xml";

  private static final int ROWS_FOR_EACH_REJECTED = 5000;

  static final String USER = "benchmark";
  private static final int PACKET_DECISIONS = 2000;
  private static final int PACKET_PATIENTS = 6000;
  private static final double SECONDS_WORTH_REPEATING = 2;
  static final Period YEAR =
      new Period(Generator.DEFAULT_UNTIL.withDayOfYear(1), Generator.DEFAULT_UNTIL);

  private static final String CHECK_OF_LAST_EXPORT =
      """
      select coalesce(sum(extract(epoch from end_time - start_time)), 0) from ops.batch_step_execution
      where step_name in ('rules', 'findings', 'check') and job_execution_id = (
        select max(job_execution_id)
        from ops.batch_job_execution join ops.batch_job_instance using (job_instance_id)
        where job_name = 'export')
      """;

  private static final String TOP_UNITS = "select id from store.enhet where overordnet_id is null";

  private static final String LATEST_DECISIONS =
      """
      select vedtatt_tid::date from vedtak where enhet_id in (select id from enhet where sektor = 'PHV')
      order by vedtatt_tid desc
      """;

  private final Installation installation;
  private final Set<Work> chosen;
  private final Consumer<String> progress;
  private final Measurements figures = new Measurements();
  private final Stopwatch watch;
  private final Extracts extract;

  Worker(Installation installation, Set<Work> chosen, Consumer<String> progress) {
    this.installation = installation;
    this.chosen = chosen;
    this.progress = progress;
    watch = new Stopwatch(figures, progress);
    extract = new Extracts(installation.site().directory());
  }

  Measurements perform(String task, String subject) throws IOException, InterruptedException {
    // Loading Spring Batch is part of any command's start-up.
    report("rusmidler", YEAR, Map.of(), Format.JSON);
    switch (task) {
      case SIZE -> size(Long.parseLong(subject));
      case MESSAGE -> message(Path.of(subject));
      case ONE_PATIENT -> onePatient(Long.parseLong(subject));
      case PACKET -> packet();
      default -> throw Failure.usage("Unknown task " + task);
    }
    return figures;
  }

  private void size(long rows) throws IOException, InterruptedException {
    generate(rows);
    if (chosen.contains(Work.IMPORT)) {
      copy(Measurements.COPY, extract.folder());
    }
    time(Measurements.IMPORT, () -> take(extract.folder()));
    if (chosen.contains(Work.IMPORT)) {
      time(Measurements.IMPORT_AGAIN, () -> take(extract.folder()));
    }
    if (chosen.contains(Work.CHECK)) {
      time(
          Measurements.CHECK,
          () -> {
            if (check().exitStatus() != 0) {
              throw Failure.system("The check found errors");
            }
          });
    }
    if (chosen.contains(Work.NPR) || chosen.contains(Work.MESSAGE_IMPORT)) {
      exportBesideBaseline(XmlBaseline.NPR_ORD);
    }
    if (chosen.contains(Work.NPR)) {
      export(
          Measurements.EXPORT_ALL,
          XmlBaseline.NPR_ORD.delivery(installation.scratch().newPath("")));
    }
    if (chosen.contains(Work.IPLOS)) {
      exportBesideBaseline(XmlBaseline.KPR_IPL);
    }
    if (chosen.contains(Work.REPORTS)) {
      statistics();
    }
  }

  /** A leader in the portal gets them through the filtered views, with rounded figures. */
  private void statistics() throws IOException, InterruptedException {
    List<String> tops =
        installation.store().jdbc().sql(TOP_UNITS).query((row, number) -> row.getString(1)).list();
    Access leader = new Access(USER, tops, null, false, false, false);
    // The first report after an import may have rules to run.
    report("rusmidler", YEAR, Map.of(), Format.JSON);
    for (Definition report : new Catalog(installation.site()).list().reports()) {
      if (report.audience().contains("leader")
          && !report.listsPatients()
          && report.parameters().stream().noneMatch(Parameter::required)) {
        String id = report.id();
        time(Measurements.REPORT + id, () -> report(id, YEAR, Map.of(), Format.JSON));
        int runs = figures.get(Measurements.REPORT + id) < SECONDS_WORTH_REPEATING ? 3 : 1;
        for (int run = 0; run < runs; run++) {
          watch.time(
              Measurements.REPORT + id + Measurements.EXACT,
              () -> report(id, YEAR, Map.of(), Format.JSON, leader.withExactFigures()));
          watch.time(
              Measurements.REPORT + id + Measurements.ROUNDED,
              () -> report(id, YEAR, Map.of(), Format.JSON, leader));
        }
      }
    }
  }

  private void message(Path file) throws IOException, InterruptedException {
    time(Measurements.MESSAGE, () -> takeMessage(file));
    time(
        Measurements.MESSAGE_LINT,
        () -> XmlBaseline.NPR_ORD.validate(file, installation.scratch()));
    Path rows = installation.scratch().newPath("");
    CopyBaseline.writeStoredRows(installation.store(), rows);
    copy(Measurements.MESSAGE_COPY, rows);
  }

  /** Such data breaks many rules, so here the check may find errors. */
  private void onePatient(long rows) throws IOException, InterruptedException {
    generate(rows);
    extract.giveAllToOnePatient();
    time(Measurements.IMPORT, () -> take(extract.folder()));
    time(Measurements.CHECK, this::check);
    time(Measurements.PACKET, () -> packetFor(YEAR));
  }

  private void packet() throws IOException, InterruptedException {
    extract.generatePatients(PACKET_PATIENTS, installation.scratch());
    take(extract.folder());
    List<LocalDate> days;
    try (Snapshot snapshot = installation.store().snapshot(Access.full(USER), YEAR.end())) {
      days = snapshot.rows(LATEST_DECISIONS, row -> row.getObject(1, LocalDate.class));
    }
    LocalDate from = days.get(PACKET_DECISIONS - 1);
    figures.put(Measurements.DECISIONS, days.lastIndexOf(from) + 1.0);
    time(Measurements.PACKET, () -> packetFor(new Period(from, YEAR.to())));
  }

  private void packetFor(Period period) {
    report("kontrollkommisjon", period, Map.of("unit", "PHV"), Format.PDF);
  }

  private CheckResult check() {
    CheckResult check =
        report(Reports.FINDINGS, Period.ALWAYS, Map.of(), Format.JSON).check().orElseThrow();
    if (!check.failures().isEmpty()) {
      throw Failure.system("These rules could not run: " + check.failures().keySet());
    }
    return check;
  }

  private void copy(String name, Path files) throws IOException, InterruptedException {
    try (CopyBaseline baseline = new CopyBaseline(installation.store())) {
      time(name, () -> baseline.copy(files));
    }
  }

  private void exportBesideBaseline(XmlBaseline baseline) throws IOException, InterruptedException {
    String name = Measurements.export(baseline);
    export(name, baseline.request(installation.scratch().newPath("")));
    Path file = installation.scratch().newPath(".xml");
    time(name + Measurements.XML_QUERY, () -> baseline.write(installation.store(), file));
    time(name + Measurements.XML_LINT, () -> baseline.validate(file, installation.scratch()));
    // It has the same XML as the export.
    if (baseline == XmlBaseline.NPR_ORD && Files.exists(file)) {
      Files.move(file, installation.site().directory().resolve(MESSAGE_FILE));
    }
  }

  private void export(String name, ExportRequest request) throws IOException, InterruptedException {
    time(
        name,
        () -> {
          if (new Exports(installation).export(request, line -> {}).blocked()) {
            throw Failure.system("The export was blocked");
          }
        });
    double check =
        installation.store().jdbc().sql(CHECK_OF_LAST_EXPORT).query(Double.class).single();
    progress.accept(
        String.format(
            Locale.ROOT,
            "  after leaving out its check of %.2f s: %.2f s",
            check,
            figures.get(name) - check));
    figures.put(name, figures.get(name) - check);
    PrivateFiles.deleteTree(Objects.requireNonNull(request.out()));
  }

  private void generate(long rows) {
    figures.put(Measurements.ROWS, (double) extract.generateRows(rows, installation.scratch()));
    progress.accept(
        String.format(Locale.ROOT, "Generated %,.0f rows", figures.get(Measurements.ROWS)));
  }

  private void take(Path delivery) {
    if (imported(delivery).exitStatus() != 0) {
      throw Failure.system("The import rejected rows");
    }
  }

  /** A message has no offsets, so the few rows in the hour that autumn repeats are rejected. */
  private void takeMessage(Path file) {
    TableCounts rows = imported(file).total();
    progress.accept(
        "The message gave %d rows, and %d were rejected".formatted(rows.added(), rows.rejected()));
    if (rows.rejected() * ROWS_FOR_EACH_REJECTED >= rows.added()) {
      throw Failure.system("The import rejected the message, or too many of its rows");
    }
  }

  private ImportResult imported(Path delivery) {
    return new Imports(installation)
        .run(new ImportRequest(List.of(delivery), null, false, USER, line -> {}));
  }

  private Reports.Result<Path> report(
      String id, Period period, Map<String, String> more, Format format) {
    return report(id, period, more, format, Access.full(USER));
  }

  private Reports.Result<Path> report(
      String id, Period period, Map<String, String> more, Format format, Access access) {
    Map<String, String> options = new HashMap<>(more);
    options.put("from", period.from().toString());
    options.put("to", period.to().toString());
    ReportRequest request = new ReportRequest(id, options, access, YEAR.end());
    return new Reports(installation)
        .write(request, format, installation.scratch().directory().resolve("report"));
  }

  private void time(String name, Stopwatch.Timed work) throws IOException, InterruptedException {
    // So that no one pays for writing out what the work before it left.
    installation.store().jdbc().sql("checkpoint").update();
    watch.time(name, work);
  }
}
