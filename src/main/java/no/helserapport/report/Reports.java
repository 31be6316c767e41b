package no.helserapport.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.batch.JobRunner;
import no.helserapport.document.Document;
import no.helserapport.document.Heading;
import no.helserapport.document.Row;
import no.helserapport.document.Rows;
import no.helserapport.document.Section;
import no.helserapport.render.Format;
import no.helserapport.report.definition.Catalog;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.report.records.Selection;
import no.helserapport.report.records.SeriesMemory;
import no.helserapport.rules.Check;
import no.helserapport.rules.CheckResult;
import no.helserapport.rules.KnownErrors;
import no.helserapport.site.Site;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Scratch;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepContribution;

/** Runs reports as Spring Batch jobs, and logs each before its reader gets it. */
public final class Reports {
  /** The report behind the {@code check} command. */
  public static final String FINDINGS = "funn";

  private static final String SCREEN = "skjerm";

  private final Installation installation;
  private final Catalog catalog;

  /**
   * What came of a report.
   *
   * @param patients those shown, each with whether blocked data was among it
   * @param check present when the report ran rules
   */
  public record Result<T>(
      T value, Heading heading, Map<String, Boolean> patients, Optional<CheckResult> check) {}

  public Reports(Installation installation) {
    this.installation = installation;
    this.catalog = new Catalog(installation.site());
  }

  public Catalog catalog() {
    return catalog;
  }

  /** Refuses wrong usage without opening a store. */
  public static void checkUsage(Site site, ReportRequest request) {
    Selection.checkUsage(request, new Catalog(site).find(request.id()));
  }

  /** The queries that the report would run for this request. */
  public String sql(ReportRequest request) {
    Definition report = catalog.find(request.id());
    try (Snapshot snapshot = installation.store().snapshot(request.access(), now(request))) {
      QueryListing listing =
          new QueryListing(report, Selection.of(request, report, snapshot), snapshot, catalog);
      return snapshot.guarded(report.file(), installation.settings(), listing::text);
    } catch (RuntimeException e) {
      throw report.file().blame(e);
    }
  }

  private static OffsetDateTime now(ReportRequest request) {
    return request.asOf() == null ? Oslo.now() : request.asOf();
  }

  /** Writes the report to a private file that appears whole or not at all. */
  public Result<Path> write(ReportRequest request, Format format, Path target) {
    try {
      Scratch scratch = installation.scratch();
      Path rendered = scratch.newPath("." + format.extension());
      try {
        Result<Path> result =
            read(request, format.extension(), document -> render(document, format, rendered));
        scratch.publish(target, out -> Files.copy(rendered, out));
        return new Result<>(target, result.heading(), result.patients(), result.check());
      } finally {
        Files.deleteIfExists(rendered);
      }
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }

  /** Hands the document to a reader, such as a page; only the rows that it reads count as shown. */
  public <T> Result<T> read(ReportRequest request, Function<Document, T> reader) {
    return read(request, SCREEN, reader);
  }

  /** Makes figures that no one has asked for yet. Whoever shows them must log that. */
  public <T> T readAhead(ReportRequest request, Function<Document, T> reader) {
    if (request.access().seesPatients()) {
      throw new IllegalArgumentException("A document that may name patients is always logged");
    }
    return read(request, null, reader).value();
  }

  private <T> Result<T> read(
      ReportRequest asked, @Nullable String medium, Function<Document, T> reader) {
    Definition report = catalog.find(asked.id());
    Selection.checkUsage(asked, report);
    ReportRequest request = SeriesMemory.asItsReader(asked, report);
    OffsetDateTime now = now(request);
    if (report.countsPatients()) {
      KnownErrors.catchUp(installation, now);
    }
    try (Snapshot snapshot = installation.store().snapshot(request.access(), now);
        DocumentAssembly assembly =
            new DocumentAssembly(installation, catalog, report, request, snapshot)) {
      Optional<Check> check =
          report
              .rules()
              .map(
                  rules ->
                      new Check(
                          installation,
                          snapshot,
                          rules.only(
                              report.file().siteOwn() ? null : request.options().get("rule")),
                          assembly.scope()));
      AtomicReference<@Nullable Result<T>> result = new AtomicReference<>();
      JobRunner jobs = installation.jobs();
      List<Step> steps = new ArrayList<>(check.map(Check::steps).orElse(List.of()));
      steps.addAll(assembly.steps());
      steps.add(
          jobs.step(
              "render",
              counts -> {
                Optional<CheckResult> checked = check.map(Check::result);
                result.set(
                    assembly.read(
                        checked.orElse(null),
                        document ->
                            new Result<>(
                                reader.apply(counted(document, counts)),
                                document.heading(),
                                assembly.shown(),
                                checked)));
                if (medium != null) {
                  log(request, medium, assembly.shown());
                  assembly.remember(installation.store());
                }
              }));
      try {
        jobs.run(
            request.id().equals(FINDINGS) ? "check" : "report",
            steps,
            Map.of("report", request.id(), "user", request.access().user()));
      } finally {
        check.ifPresent(Check::close);
      }
      return Objects.requireNonNull(result.get());
    }
  }

  /** The same document, with the rows read from it counted in the job's history. */
  private static Document counted(Document document, StepContribution counts) {
    List<Section> sections = new ArrayList<>();
    for (Section section : document.sections()) {
      AtomicBoolean read = new AtomicBoolean();
      Rows rows =
          new Rows() {
            @Override
            public Stream<Row> stream() {
              return read.getAndSet(true)
                  ? section.rows().stream()
                  : section.rows().stream().peek(row -> counts.incrementReadCount());
            }

            @Override
            public long count() {
              return section.rows().count();
            }

            @Override
            public Page page(long skip, int size) {
              Page page = section.rows().page(skip, size);
              page.rows().forEach(row -> counts.incrementReadCount());
              return page;
            }
          };
      sections.add(section.withRows(rows));
    }
    return new Document(document.id(), document.heading(), sections);
  }

  private Path render(Document document, Format format, Path file) {
    try {
      PrivateFiles.write(
          file, out -> format.write(document, out, installation.scratch().directory()));
      return file;
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }

  private void log(ReportRequest request, String medium, Map<String, Boolean> patients) {
    Map<String, String> criteria = request.criteria();
    criteria.put("format", medium);
    // A file that a portal user asks for is a download (K7.200).
    boolean download = request.access().role() != null && !medium.equals(SCREEN);
    new AuditLog(installation.store())
        .record(
            request.access(),
            download ? "nedlasting" : "rapport",
            request.id(),
            criteria,
            patients);
  }
}
