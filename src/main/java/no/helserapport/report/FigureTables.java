package no.helserapport.report;

import java.time.LocalDate;
import java.util.ArrayList;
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
import no.helserapport.store.Snapshot;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepContribution;

/** Computes a document's tables of figures, two at a time where it has several. */
final class FigureTables implements AutoCloseable {
  private record Order(Definition definition, Selection selection) {}

  private final Installation installation;
  private final Definition report;
  private final Snapshot snapshot;
  private final Map<String, Boolean> shown;
  private final List<Order> orders = new ArrayList<>();
  private final Map<Integer, Figures> computed = new ConcurrentSkipListMap<>();
  private final List<Snapshot> twins = new ArrayList<>();
  private final Queue<Snapshot> idle = new ConcurrentLinkedQueue<>();

  /** Adds to {@code shown} the patients that a table is about, and whether any was blocked. */
  FigureTables(
      Installation installation, Definition report, Snapshot snapshot, Map<String, Boolean> shown) {
    this.installation = installation;
    this.report = report;
    this.snapshot = snapshot;
    this.shown = shown;
  }

  LocalDate today() {
    return snapshot.now().toLocalDate();
  }

  /** The table can be had after {@link #computeRest}. */
  Supplier<Figures> order(Definition definition, Selection selection) {
    int number = orders.size();
    orders.add(new Order(definition, selection));
    return () -> Objects.requireNonNull(computed.get(number));
  }

  /** Findings lie in temporary tables, which a second connection cannot read. */
  List<Step> steps() {
    return orders.size() < 2 || report.rules().isPresent()
        ? List.of()
        : List.of(installation.jobs().partitioned("figures", this::start, this::computeOnIdle));
  }

  /** Computes the tables that no step has. */
  void computeRest() {
    close();
    IntStream.range(0, orders.size())
        .filter(number -> !computed.containsKey(number))
        .forEach(number -> compute(number, snapshot));
  }

  /** In the order in which they were asked for. */
  List<Figures> all() {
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
    computed.put(
        number,
        reader.guarded(report.file(), installation.settings(), () -> figures(order, reader)));
  }

  private Figures figures(Order order, Snapshot reader) {
    boolean aboutPatients = order.selection().isAboutPatients(order.definition());
    reader.showBlocked(order.selection().takesBlocked(order.definition()));
    Records records = new Records(order.definition(), order.selection(), reader);
    if (aboutPatients && records.types().containsKey("pasient_id")) {
      noteShown(records);
    }
    return new Figures(records, snapshot, Protection.threshold(installation.settings()));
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
