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
import java.util.function.Consumer;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.ExportRequest;
import no.helserapport.generate.Generator;
import no.helserapport.intake.ImportRequest;
import no.helserapport.product.Exports;
import no.helserapport.product.Imports;
import no.helserapport.render.Format;
import no.helserapport.report.Catalog;
import no.helserapport.report.Definition;
import no.helserapport.report.Parameter;
import no.helserapport.report.ReportRequest;
import no.helserapport.report.Reports;
import no.helserapport.rules.CheckResult;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import no.helserapport.support.PrivateFiles;

/** Times the work on one generated extract, in an empty store. */
final class Worker {
  private static final String USER = "benchmark";
  private static final long SEED = 1;
  private static final int SAMPLE_PATIENTS = 4000;
  private static final int PACKET_DECISIONS = 2000;
  private static final int PACKET_PATIENTS = 6000;
  private static final Period YEAR =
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
  private final Consumer<String> progress;
  private final Figures figures = new Figures();
  private final Path extract;

  @FunctionalInterface
  private interface Timed {
    void run() throws IOException, InterruptedException;
  }

  Worker(Installation installation, Consumer<String> progress) {
    this.installation = installation;
    this.progress = progress;
    extract = installation.scratch().newPath("");
  }

  Figures size(long rows) throws IOException, InterruptedException {
    double rowsPerPatient = generate(SAMPLE_PATIENTS) / (double) SAMPLE_PATIENTS;
    figures.put(
        Figures.ROWS, (double) generate((int) Math.max(1, Math.round(rows / rowsPerPatient))));
    progress.accept(String.format(Locale.ROOT, "Generated %,.0f rows", figures.get(Figures.ROWS)));
    // Loading Spring Batch is part of any command's start-up.
    report("rusmidler", YEAR, Map.of(), Format.JSON);
    try (CopyBaseline baseline = new CopyBaseline(installation.store())) {
      time(Figures.COPY, () -> baseline.copy(extract));
    }
    time(Figures.IMPORT, this::importExtract);
    time(Figures.IMPORT_AGAIN, this::importExtract);
    time(
        Figures.CHECK,
        () -> {
          CheckResult check =
              report(Reports.FINDINGS, Period.ALWAYS, Map.of(), Format.JSON).check().orElseThrow();
          if (check.exitStatus() != 0) {
            throw Failure.system("The check found errors, or a rule could not run");
          }
        });
    exports();
    statistics();
    return figures;
  }

  /** A leader in the portal gets them through the filtered views, with small numbers hidden. */
  private void statistics() throws IOException, InterruptedException {
    List<String> tops =
        installation.store().jdbc().sql(TOP_UNITS).query((row, number) -> row.getString(1)).list();
    Access leader = new Access(USER, tops, null, false, false, false);
    for (Definition report : new Catalog(installation.site()).list().reports()) {
      if (report.audience().contains("leader")
          && !report.listsPatients()
          && report.parameters().stream().noneMatch(Parameter::required)) {
        String name = Figures.REPORT + report.id();
        time(name, () -> report(report.id(), YEAR, Map.of(), Format.JSON));
        time(
            name + ", as a leader", () -> report(report.id(), YEAR, Map.of(), Format.JSON, leader));
      }
    }
  }

  Figures packet() throws IOException, InterruptedException {
    generate(PACKET_PATIENTS);
    importExtract();
    List<LocalDate> days;
    try (Snapshot snapshot = installation.store().snapshot(Access.full(USER), YEAR.end())) {
      days = snapshot.rows(LATEST_DECISIONS, row -> row.getObject(1, LocalDate.class));
    }
    LocalDate from = days.get(PACKET_DECISIONS - 1);
    figures.put(Figures.DECISIONS, days.lastIndexOf(from) + 1.0);
    time(
        Figures.PACKET,
        () ->
            report(
                "kontrollkommisjon",
                new Period(from, YEAR.to()),
                Map.of("unit", "PHV"),
                Format.PDF));
    return figures;
  }

  private void exports() throws IOException, InterruptedException {
    ExportRequest all =
        ExportRequest.of(
            "npr", Generator.TRUST, YEAR, YEAR.end(), USER, installation.scratch().newPath(""));
    export(Figures.EXPORT, all.withMessages(List.of("ord")).with(ExportRequest.Choice.BARE));
    XmlBaseline baseline = new XmlBaseline(installation);
    Path file = installation.scratch().newPath(".xml");
    time(Figures.XML_QUERY, () -> baseline.write(Generator.TRUST, YEAR, file));
    time(Figures.XML_LINT, () -> baseline.validate(file));
    Files.deleteIfExists(file);
    export(
        Figures.EXPORT_ALL,
        ExportRequest.of(
            "npr", Generator.TRUST, YEAR, YEAR.end(), USER, installation.scratch().newPath("")));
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

  private long generate(int patients) {
    Map<String, Long> rows =
        new Generator(patients, SEED, Generator.DEFAULT_UNTIL)
            .writeTo(extract, installation.scratch());
    return rows.values().stream().mapToLong(Long::longValue).sum();
  }

  private void importExtract() {
    if (new Imports(installation)
            .run(new ImportRequest(List.of(extract), null, false, USER, line -> {}))
            .exitStatus()
        != 0) {
      throw Failure.system("The import rejected rows");
    }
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

  /** Work that fails is shown as not measured, and the rest goes on. */
  private void time(String name, Timed work) throws IOException, InterruptedException {
    // So that no one pays for writing out what the work before it left.
    installation.store().jdbc().sql("checkpoint").update();
    long start = System.nanoTime();
    try {
      work.run();
      figures.put(name, (System.nanoTime() - start) / 1e9);
      progress.accept(String.format(Locale.ROOT, "%s: %.2f s", name, figures.get(name)));
    } catch (RuntimeException | OutOfMemoryError e) {
      figures.put(name, Double.NaN);
      progress.accept(name + " failed: " + Failure.of(e).getMessage());
    }
  }
}
