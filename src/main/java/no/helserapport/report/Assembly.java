package no.helserapport.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import no.helserapport.batch.Installation;
import no.helserapport.document.Document;
import no.helserapport.document.Heading;
import no.helserapport.document.Section;
import no.helserapport.rules.CheckResult;
import no.helserapport.rules.Scope;
import no.helserapport.site.Site;
import no.helserapport.store.Snapshot;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.step.Step;

/** The making of one document in one snapshot. */
final class Assembly implements AutoCloseable {
  /** A part whose tables are ordered. Once they are computed, it can give its section. */
  @FunctionalInterface
  private interface Part {
    Supplier<Section> prepare();
  }

  private final Site site;
  private final ReportRequest request;
  private final Definition report;
  private final Snapshot snapshot;
  private final Selection selection;
  private final Map<String, Boolean> shown = new ConcurrentHashMap<>();
  private final FigureTables tables;
  private final List<Records> lists = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();
  private final List<KeyFigures> keyFigures = new ArrayList<>();

  Assembly(
      Installation installation,
      Catalog catalog,
      Definition report,
      ReportRequest request,
      Snapshot snapshot) {
    this.site = installation.site();
    this.report = report;
    this.request = request;
    this.snapshot = snapshot;
    this.selection = Selection.of(request, report, snapshot);
    this.tables = new FigureTables(installation, report, snapshot, shown);
    for (Definition part : report.sections()) {
      // A sort key belongs to one table, so it goes to the first.
      Selection own = parts.isEmpty() ? selection : selection.unsorted();
      parts.add(plan(part, own.forPart(part.header()), catalog));
    }
  }

  /** The job steps to run before {@link #read}. */
  List<Step> steps() {
    return tables.steps();
  }

  /** The rows that the report's rules are to judge. */
  Scope scope() {
    List<String> granted = request.access().units();
    List<String> units =
        selection.units() == null && granted != null
            ? snapshot.unitsBeneath(granted)
            : selection.units();
    return new Scope(selection.period(), units, selection.patient());
  }

  /** Hands the document to its reader, who must be done with its rows on returning. */
  <T> T read(@Nullable CheckResult check, Function<Document, T> reader) {
    DataWarnings data = new DataWarnings(snapshot, selection);
    try {
      // All figures are computed before any section is made, so that they can be protected
      // together.
      tables.computeRest();
      List<Supplier<Section>> sections = guarded(() -> parts.stream().map(Part::prepare).toList());
      List<Records> queries = new ArrayList<>(lists);
      tables.all().forEach(table -> queries.add(table.records()));
      data.note(queries);
      List<String> warnings = new ArrayList<>(data.warnings());
      warnings.addAll(guarded(() -> declaredWarnings(queries)));
      if (check != null && !check.failures().isEmpty()) {
        warnings.add(
            "Disse reglene kunne ikke kjøres: "
                + String.join(", ", check.failures().keySet())
                + ".");
      }
      if (!report.usesPeriod()
          && (request.options().containsKey("from") || request.options().containsKey("to"))) {
        warnings.add("Rapporten avhenger ikke av noen periode; den viser alt som er lagret.");
      }
      return guarded(() -> reader.apply(document(sections, warnings)));
    } catch (RuntimeException e) {
      throw report.file().blame(e);
    }
  }

  /** The patients shown so far, each with whether blocked data was among it. */
  Map<String, Boolean> shown() {
    return shown;
  }

  @Override
  public void close() {
    tables.close();
  }

  private Set<String> declaredWarnings(List<Records> queries) {
    Set<String> asked = new HashSet<>();
    Set<String> warnings = new LinkedHashSet<>();
    for (Records records : queries) {
      Optional<String> query = records.warningQuery().filter(asked::add);
      if (query.isPresent()) {
        snapshot.showBlocked(
            records.selection().takesBlocked(records.definition(), request.access()));
        warnings.addAll(snapshot.rows(query.get(), row -> row.getString(1)));
      }
    }
    return warnings;
  }

  private <T> T guarded(Supplier<T> work) {
    return snapshot.guarded(report.file(), site.settings(), work);
  }

  private Document document(List<Supplier<Section>> sections, List<String> warnings) {
    if (selection.suppress() && !tables.all().isEmpty()) {
      snapshot.showBlocked(true);
      warnings.add(SmallNumbers.protect(tables.all(), site.settings()));
    }
    snapshot.showBlocked(request.access().seesBlocked());
    Heading heading = Headings.of(report, request, selection, snapshot, List.copyOf(warnings));
    return new Document(report.id(), heading, sections.stream().map(Supplier::get).toList());
  }

  private Part plan(Definition part, Selection own, Catalog catalog) {
    boolean isPart = !part.equals(report);
    if (part.header().has("figures")) {
      KeyFigures compared = new KeyFigures(part, own, catalog, tables);
      return () -> {
        keyFigures.add(compared.collect());
        return compared::section;
      };
    }
    if (part.header().has("explains")) {
      return () -> new Explanations(part, keyFigures)::section;
    }
    if (part.hasFigures()) {
      Supplier<Figures> table = tables.order(part, own);
      return () -> {
        Figures figures = table.get().printAll();
        return () -> figures.section(isPart);
      };
    }
    return () -> {
      Records records = new Records(part, own, snapshot);
      lists.add(records);
      Listing listing = new Listing(records, shown);
      return () -> listing.section(isPart);
    };
  }
}
