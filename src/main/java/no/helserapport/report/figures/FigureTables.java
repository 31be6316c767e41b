package no.helserapport.report.figures;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import no.helserapport.batch.Installation;
import no.helserapport.batch.JobRunner;
import no.helserapport.report.definition.ColumnSpec;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.Protection;
import no.helserapport.report.records.Records;
import no.helserapport.report.records.Selection;
import no.helserapport.site.Settings;
import no.helserapport.store.Snapshot;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepContribution;

/** Computes a document's tables of figures, two at a time where it has several. */
public final class FigureTables implements AutoCloseable {
  private static final String KEPT = "pg_temp.tabellens_rader";

  private record Order(Definition definition, Selection selection) {}

  private final Installation installation;
  private final Definition report;
  private final Snapshot snapshot;
  private final Map<String, Boolean> shown;
  private final List<Order> orders = new ArrayList<>();
  private final Map<List<Object>, Supplier<FigureTable>> totals = new HashMap<>();
  private final Map<Integer, FigureTable> computed = new ConcurrentSkipListMap<>();
  private final List<Snapshot> twins = new ArrayList<>();
  private final Queue<Snapshot> idle = new ConcurrentLinkedQueue<>();

  /** Adds to {@code shown} the patients that a table is about, and whether any was blocked. */
  public FigureTables(
      Installation installation, Definition report, Snapshot snapshot, Map<String, Boolean> shown) {
    this.installation = installation;
    this.report = report;
    this.snapshot = snapshot;
    this.shown = shown;
  }

  public LocalDate today() {
    return snapshot.now().toLocalDate();
  }

  /** The table can be had after {@link #computeRest}. */
  public Supplier<FigureTable> order(Definition definition, Selection selection) {
    int number = orders.size();
    orders.add(new Order(definition, selection));
    return () -> Objects.requireNonNull(computed.get(number));
  }

  /**
   * A report's totals, with any columns added. Parts that ask for the same share one table.
   *
   * @param compared whether it is the earlier side of a comparison
   */
  public Supplier<FigureTable> totals(
      Definition source, List<ColumnSpec> added, Selection selection, boolean compared) {
    List<Object> key = List.of(source.id(), selection.period(), selection.options(), compared);
    Supplier<FigureTable> table = added.isEmpty() ? totals.get(key) : null;
    if (table == null) {
      table = order(source.ungrouped(added), selection);
      totals.putIfAbsent(key, table);
    }
    return table;
  }

  /** Findings lie in temporary tables, which a second connection cannot read. */
  public List<Step> steps() {
    return orders.size() < 2 || report.rules().isPresent()
        ? List.of()
        : List.of(installation.jobs().partitioned("figures", this::start, this::computeOnIdle));
  }

  /** Computes the tables that no step has. */
  public void computeRest() {
    close();
    IntStream.range(0, orders.size())
        .filter(number -> !computed.containsKey(number))
        .forEach(number -> compute(number, snapshot));
  }

  /** In the order in which they were asked for. */
  public List<FigureTable> all() {
    return List.copyOf(computed.values());
  }

  @Override
  public void close() {
    twins.forEach(Snapshot::close);
    twins.clear();
  }

  private List<String> start() {
    while (twins.size() < JobRunner.THREADS - 1) {
      twins.add(installation.store().twinOf(snapshot, snapshot.access()));
    }
    idle.add(snapshot);
    idle.addAll(twins);
    return IntStream.range(0, orders.size()).mapToObj(String::valueOf).toList();
  }

  private void computeOnIdle(String number, StepContribution counts) {
    Snapshot reader = idle.remove();
    try {
      compute(Integer.parseInt(number), reader);
      counts.incrementWriteCount(1);
    } catch (RuntimeException e) {
      throw report.file().blame(e);
    } finally {
      idle.add(reader);
    }
  }

  private void compute(int number, Snapshot reader) {
    Order order = orders.get(number);
    Settings settings = installation.settings();
    reader.showBlocked(order.selection().takesBlocked(order.definition()));
    Records records =
        reader.guarded(
            report.file(),
            settings,
            () -> new Records(order.definition(), order.selection(), reader));
    boolean kept = RareLabels.readsRecordsAgain(records) && hasPlainColumns(records);
    if (kept) {
      reader.keep(KEPT, records.sql(), report.file(), settings);
    }
    Records source = kept ? records.keptIn(KEPT) : records;
    computed.put(
        number, reader.guarded(report.file(), settings, () -> figures(source, records, order)));
    if (kept) {
      reader.transaction().execute("drop table " + KEPT);
    }
  }

  /** A table needs a name of its own for each column, which a site's query need not give. */
  private static boolean hasPlainColumns(Records records) {
    return !records.definition().file().siteOwn();
  }

  private FigureTable figures(Records source, Records records, Order order) {
    if (order.selection().isAboutPatients(order.definition())
        && records.types().containsKey("pasient_id")) {
      noteShown(source);
    }
    return new FigureTable(
        source, records.readIn(snapshot), Protection.threshold(installation.settings()));
  }

  private void noteShown(Records records) {
    String blocked = records.types().containsKey("sperret") ? "bool_or(sperret)" : "false";
    String patients =
        "select pasient_id, %s from (%s) r where pasient_id is not null group by 1"
            .formatted(blocked, records.sql());
    records
        .snapshot()
        .rows(patients, row -> Map.entry(row.getString(1), row.getBoolean(2)))
        .forEach(patient -> shown.merge(patient.getKey(), patient.getValue(), Boolean::logicalOr));
  }
}
