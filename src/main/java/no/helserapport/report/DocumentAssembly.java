package no.helserapport.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.batch.Installation;
import no.helserapport.document.Document;
import no.helserapport.document.Heading;
import no.helserapport.document.Section;
import no.helserapport.report.coverage.DataGaps;
import no.helserapport.report.coverage.DataWarnings;
import no.helserapport.report.coverage.ErrorsBehind;
import no.helserapport.report.definition.Catalog;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.report.disclosure.Disclosure;
import no.helserapport.report.figures.FigureTable;
import no.helserapport.report.figures.FigureTables;
import no.helserapport.report.figures.OpenedFigure;
import no.helserapport.report.keyfigures.Explanations;
import no.helserapport.report.keyfigures.FigureFinder;
import no.helserapport.report.keyfigures.KeyFigure;
import no.helserapport.report.keyfigures.KeyFigures;
import no.helserapport.report.keyfigures.MonthlySummary;
import no.helserapport.report.records.Legend;
import no.helserapport.report.records.RecordList;
import no.helserapport.report.records.Records;
import no.helserapport.report.records.SectionBuilder;
import no.helserapport.report.records.Selection;
import no.helserapport.report.records.SeriesMemory;
import no.helserapport.report.records.SharedTables;
import no.helserapport.rules.CheckResult;
import no.helserapport.rules.Scope;
import no.helserapport.site.Site;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Store;
import no.helserapport.support.Period;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.step.Step;

/** The making of one document in one snapshot. */
final class DocumentAssembly implements AutoCloseable {
  /**
   * A part whose tables are ordered. Once they are computed, it can give its section, if it has
   * one.
   */
  @FunctionalInterface
  private interface Part {
    Optional<Supplier<Section>> prepare();
  }

  private final Site site;
  private final ReportRequest request;
  private final Definition report;
  private final Snapshot snapshot;
  private final Selection selection;
  private final Map<String, Boolean> shown = new ConcurrentHashMap<>();
  private final FigureTables tables;
  private final DataGaps gaps;
  private final Set<Records> undelivered = new HashSet<>();
  private final Map<String, String> openedFigure = new LinkedHashMap<>();
  private final SeriesMemory series;
  private final SharedTables shared;
  private final List<Records> lists = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();
  private final List<KeyFigures> keyFigures = new ArrayList<>();
  private final List<MonthlySummary> summaries = new ArrayList<>();

  DocumentAssembly(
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
    this.gaps = new DataGaps(snapshot, this::guarded);
    this.series = new SeriesMemory(report, selection, snapshot);
    this.shared = new SharedTables(catalog, report, selection, snapshot, site.settings());
    String opened = selection.options().get("records");
    if (opened != null) {
      parts.add(open(new FigureFinder(report, selection, catalog, tables, gaps).order(opened)));
      return;
    }
    for (Definition part :
        report.sections().stream()
            .filter(part -> selection.meets(part.header().optional("when"), report))
            .toList()) {
      // A sort key belongs to one table: the first, unless another is named.
      String sorted = selection.options().get("part");
      Selection own =
          (sorted == null ? parts.isEmpty() : sorted.equals(part.id()))
              ? selection
              : selection.unsorted();
      parts.add(
          plan(part, own.forPart(part.header()).shifted(part.header(), tables.today()), catalog));
    }
  }

  /** The job steps to run before {@link #read}. */
  List<Step> steps() {
    return tables.steps();
  }

  /** The rows that the report's rules are to judge. */
  Scope scope() {
    return new Scope(selection.period(), selection.tree().tops(), selection.patient());
  }

  /** Hands the document to its reader, who must be done with its rows on returning. */
  <T> T read(@Nullable CheckResult check, Function<Document, T> reader) {
    DataWarnings data = new DataWarnings(snapshot, selection);
    try {
      series.recall();
      shared.fill();
      // All figures are computed before any section is made, so that they can be protected
      // together.
      tables.computeRest();
      List<Supplier<Section>> sections = guarded(this::sections);
      List<String> warnings = dataWarnings(data);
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
      Period reach = gaps.reach(selection);
      return guarded(() -> reader.apply(document(sections, warnings, reach)));
    } catch (RuntimeException e) {
      throw report.file().blame(e);
    }
  }

  /** Runs once the document is made and logged. */
  void remember(Store store) {
    if (openedFigure.isEmpty()) {
      series.remember(store);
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

  /** Empties the figures that lack data, and gives all that the reader must know of the data. */
  private List<String> dataWarnings(DataWarnings data) {
    List<FigureTable> printed =
        tables.all().stream().filter(table -> !table.printed().isEmpty()).toList();
    Set<FigureTable> earlier =
        keyFigures.stream()
            .flatMap(part -> part.figures().stream())
            .map(KeyFigure::earlier)
            .collect(Collectors.toCollection(HashSet::new));
    summaries.stream().flatMap(MonthlySummary::earlier).forEach(earlier::add);
    printed.forEach(table -> gaps.examine(table, earlier.contains(table)));
    lists.stream()
        .filter(list -> openedFigure.isEmpty() && !gaps.examine(list))
        .forEach(undelivered::add);
    List<Records> figures = printed.stream().map(FigureTable::records).toList();
    List<Records> queries = Stream.concat(lists.stream(), figures.stream()).toList();
    data.note(queries);
    List<String> warnings = new ArrayList<>(data.warnings());
    warnings.addAll(guarded(() -> declaredWarnings(queries)));
    warnings.addAll(gaps.warnings());
    ErrorsBehind errors =
        new ErrorsBehind(
            printed.stream()
                .filter(table -> !earlier.contains(table))
                .map(FigureTable::records)
                .filter(records -> records.definition().isPersonal())
                .toList(),
            snapshot);
    snapshot.showBlocked(selection.takesBlocked(report));
    warnings.addAll(guarded(() -> errors.warnings(!selection.protection().hidesFigures())));
    return warnings;
  }

  private List<Supplier<Section>> sections() {
    List<Supplier<Section>> sections =
        parts.stream().flatMap(part -> part.prepare().stream()).toList();
    return sections.isEmpty()
        ? List.of(() -> SectionBuilder.of(report, false, List.of(), Stream::empty, null, List::of))
        : sections;
  }

  private Set<String> declaredWarnings(List<Records> queries) {
    Set<String> asked = new HashSet<>();
    Set<String> warnings = new LinkedHashSet<>();
    for (Records records : queries) {
      warnings.addAll(records.warnings());
      warnings.addAll(Legend.unknownLists(records));
      Optional<String> query = records.warningQuery().filter(asked::add);
      if (query.isPresent()) {
        snapshot.showBlocked(records.selection().takesBlocked(records.definition()));
        warnings.addAll(snapshot.rows(query.get(), row -> row.getString(1)));
      }
    }
    return warnings;
  }

  private <T> T guarded(Supplier<T> work) {
    return snapshot.guarded(report.file(), site.settings(), work);
  }

  private Document document(
      List<Supplier<Section>> sections, List<String> warnings, @Nullable Period reach) {
    snapshot.showBlocked(true);
    if (!tables.all().isEmpty()) {
      warnings.addAll(Disclosure.guard(selection.protection(), tables.all(), site.settings()));
    }
    if (selection.isAdjusted(report, tables.today())) {
      warnings.add(
          "Perioden er justert til hele måneder som er avsluttet: "
              + selection.period().describe()
              + ".");
    }
    snapshot.showBlocked(selection.listsBlocked());
    Heading heading =
        Headings.of(
            report, request, selection, snapshot, List.copyOf(warnings), reach, openedFigure);
    return new Document(report.id(), heading, sections.stream().map(Supplier::get).toList());
  }

  private Part open(Supplier<OpenedFigure> figure) {
    return () -> {
      OpenedFigure opened = figure.get();
      openedFigure.putAll(opened.criteria());
      Records records = opened.records();
      lists.add(records);
      RecordList listing = new RecordList(records, shown);
      return Optional.of(() -> listing.section(true));
    };
  }

  private Part plan(Definition part, Selection own, Catalog catalog) {
    boolean isPart = !part.equals(report);
    if (part.header().has("figures")) {
      List<Yaml> entries = KeyFigures.entries(part, report, selection, catalog);
      KeyFigures compared = new KeyFigures(part, entries, own, catalog, tables, gaps);
      return () -> {
        keyFigures.add(compared.collect());
        if (compared.isLeftOut()) {
          return Optional.empty();
        }
        compared.print();
        return Optional.of(compared::section);
      };
    }
    if (part.header().has("summary")) {
      MonthlySummary summary =
          new MonthlySummary(part, tables, gaps, snapshot).plan(report, own, catalog);
      summaries.add(summary);
      return summary::prepare;
    }
    if (part.header().has("explains")) {
      return () -> Optional.of(new Explanations(part, keyFigures)::section);
    }
    boolean optional = part.header().flag("optional");
    if (part.hasFigures()) {
      Supplier<FigureTable> table = tables.order(part, own);
      return () -> {
        FigureTable figures = table.get();
        if (optional && figures.lines().stream().allMatch(line -> line.path().isEmpty())) {
          return Optional.empty();
        }
        figures.printAll();
        return Optional.of(() -> figures.section(isPart));
      };
    }
    return () -> {
      Records records = new Records(part, own, snapshot);
      if (optional && !snapshot.anyRow(records.sql())) {
        return Optional.empty();
      }
      lists.add(records);
      RecordList listing = new RecordList(records, shown);
      return Optional.of(
          () ->
              undelivered.contains(records)
                  ? SectionBuilder.undelivered(listing.section(isPart))
                  : listing.section(isPart));
    };
  }
}
