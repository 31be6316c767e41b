package no.helserapport.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import no.helserapport.document.Document;
import no.helserapport.document.Heading;
import no.helserapport.document.Section;
import no.helserapport.rules.CheckResult;
import no.helserapport.rules.Scope;
import no.helserapport.site.Site;
import no.helserapport.store.Snapshot;
import org.jspecify.annotations.Nullable;

/** The making of one document in one snapshot. */
final class Assembly {
  private final Site site;
  private final Catalog catalog;
  private final ReportRequest request;
  private final Definition report;
  private final Snapshot snapshot;
  private final Selection selection;
  private final List<Records> queries = new ArrayList<>();
  private final List<Figures> tables = new ArrayList<>();
  private final Map<String, Boolean> shown = new HashMap<>();

  Assembly(
      Site site, Catalog catalog, Definition report, ReportRequest request, Snapshot snapshot) {
    this.site = site;
    this.catalog = catalog;
    this.report = report;
    this.request = request;
    this.snapshot = snapshot;
    this.selection = Selection.of(request, report, snapshot);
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
      List<Supplier<Section>> sections = guarded(this::compute);
      data.note(queries);
      List<String> warnings = new ArrayList<>(data.warnings());
      warnings.addAll(guarded(this::declaredWarnings));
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

  private List<String> declaredWarnings() {
    return queries.stream()
        .flatMap(records -> records.warningQuery().stream())
        .distinct()
        .flatMap(query -> snapshot.rows(query, row -> row.getString(1)).stream())
        .distinct()
        .toList();
  }

  private <T> T guarded(Supplier<T> work) {
    return snapshot.guarded(
        () -> {
          snapshot.prepareFor(report.file(), site.settings());
          return work.get();
        });
  }

  private Document document(List<Supplier<Section>> sections, List<String> warnings) {
    if (selection.suppress() && !tables.isEmpty()) {
      snapshot.showBlocked(true);
      warnings.add(SmallNumbers.protect(tables, site.settings()));
    }
    snapshot.showBlocked(request.access().seesBlocked());
    Heading heading = Headings.of(report, request, selection, snapshot, List.copyOf(warnings));
    return new Document(report.id(), heading, sections.stream().map(Supplier::get).toList());
  }

  /**
   * All figures are computed before any section is made, so that they can be protected together.
   */
  private List<Supplier<Section>> compute() {
    List<Supplier<Section>> sections = new ArrayList<>();
    List<KeyFigures> keyFigures = new ArrayList<>();
    for (Definition part : report.sections()) {
      boolean isPart = !part.equals(report);
      // A sort key belongs to one table, so it goes to the first.
      Selection own =
          (sections.isEmpty() ? selection : selection.unsorted()).forPart(part.header());
      if (part.header().has("figures")) {
        KeyFigures compared = new KeyFigures(part, own, catalog, this::figures);
        keyFigures.add(compared);
        sections.add(compared::section);
      } else if (part.header().has("explains")) {
        sections.add(new Explanations(part, keyFigures)::section);
      } else if (part.hasFigures()) {
        Figures figures = figures(part, own).printAll();
        sections.add(() -> figures.section(isPart));
      } else {
        Listing listing = new Listing(records(part, own), shown);
        sections.add(() -> listing.section(isPart));
      }
    }
    return sections;
  }

  private Figures figures(Definition definition, Selection own) {
    boolean aboutPatients = definition.listsPatients() || own.patient() != null;
    snapshot.showBlocked(!aboutPatients || request.access().seesBlocked());
    Records records = records(definition, own);
    Figures figures = new Figures(records);
    tables.add(figures);
    if (aboutPatients && records.types().containsKey("pasient_id")) {
      String blocked = records.types().containsKey("sperret") ? "bool_or(sperret)" : "false";
      String patients =
          "select pasient_id, %s from (%s) r where pasient_id is not null group by 1"
              .formatted(blocked, records.sql());
      snapshot
          .rows(patients, row -> Map.entry(row.getString(1), row.getBoolean(2)))
          .forEach(
              patient -> shown.merge(patient.getKey(), patient.getValue(), Boolean::logicalOr));
    }
    return figures;
  }

  private Records records(Definition definition, Selection own) {
    Records records = new Records(definition, own, snapshot);
    queries.add(records);
    return records;
  }
}
