package no.helserapport.report.coverage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.Parameter;
import no.helserapport.report.definition.Protection;
import no.helserapport.report.figures.FigureColumn;
import no.helserapport.report.figures.FigureTable;
import no.helserapport.report.needs.Need;
import no.helserapport.report.needs.QueryNeeds;
import no.helserapport.report.records.RecordQuery;
import no.helserapport.report.records.Records;
import no.helserapport.report.records.Selection;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/**
 * Sets what a document's figures need against what has been delivered. A figure that could only be
 * 0 for want of data is emptied, and the heading is told why. It works while the snapshot is
 * unguarded.
 */
public final class DataGaps {
  private final Snapshot snapshot;
  private final Function<Supplier<RecordQuery>, RecordQuery> guard;
  private final QueryNeeds needs;
  private final Map<String, ReportNeeds> bases = new HashMap<>();
  private final Map<String, Coverage> coverages = new HashMap<>();
  private final GapNotes notes = new GapNotes();
  private final List<DeliveredDays> reaches = new ArrayList<>();

  public DataGaps(Snapshot snapshot, Function<Supplier<RecordQuery>, RecordQuery> guard) {
    this.snapshot = snapshot;
    this.guard = guard;
    this.needs = new QueryNeeds(snapshot);
  }

  public List<String> warnings() {
    coverages.values().forEach(coverage -> coverage.unknownTables().forEach(notes::unknownTable));
    return notes.all();
  }

  /** From the first to the last day of the data behind the document; null when there is none. */
  public @Nullable Period reach(Selection selection) {
    DeliveredDays known =
        reaches.stream().reduce(DeliveredDays::and).orElseGet(() -> coverage(selection).overall());
    return known.isEmpty() ? null : new Period(known.first(), known.last());
  }

  /**
   * The two periods of a comparison, both cut where the data ends. The days after that would be
   * missing from the one and counted in the other.
   */
  public List<Period> likeForLike(Definition report, Selection selection, Period earlier) {
    Period period = selection.period();
    Coverage coverage = coverage(selection);
    ReportNeeds basis =
        report.header().has("rules") ? ReportNeeds.NONE : basisOrNone(report, selection);
    Optional<LocalDate> end =
        dated(basis)
            .map(coverage::reach)
            .filter(
                data -> data.meets(period) && data.meets(earlier) && data.endsBefore(period.to()))
            .map(DeliveredDays::last)
            .min(Comparator.naturalOrder())
            .map(
                last ->
                    selection.protection() == Protection.ROUNDED
                        ? last.plusDays(1).withDayOfMonth(1).minusDays(1)
                        : last)
            .filter(last -> !last.isBefore(period.from()));
    if (end.isEmpty()) {
      return List.of(period, earlier);
    }
    Period cut = new Period(period.from(), end.get());
    LocalDate sameDay =
        earlier.equals(period.lastYear())
            ? cut.lastYear().to()
            : earlier.from().plusDays(DeliveredDays.days(cut.from(), cut.to()));
    return List.of(
        cut, new Period(earlier.from(), Collections.min(List.of(sameDay, earlier.to()))));
  }

  /** A list keeps its rows. Tells whether it could have had any. */
  public boolean examine(Records list) {
    if (list.definition().header().has("rules")) {
      return true;
    }
    Coverage coverage = coverage(list.selection());
    ReportNeeds basis = basis(list.definition(), list.selection());
    Set<Need.Item> lacking = basis.rows().lacks(coverage::lacks);
    notes.neverDelivered(lacking, coverage);
    dated(basis).map(coverage::reach).forEach(reaches::add);
    if (lacking.isEmpty()) {
      notePeriod(basis, list, coverage);
    }
    return lacking.isEmpty();
  }

  /**
   * Empties the figures that have nothing to rest on.
   *
   * @param compared whether it is the earlier side of a comparison, which must be covered in full
   */
  public void examine(FigureTable table, boolean compared) {
    Records records = table.records();
    if (records.definition().header().has("rules")) {
      return;
    }
    Coverage coverage = coverage(records.selection());
    ReportNeeds basis = basis(records.definition(), records.selection());
    boolean anyStands = false;
    for (int position : table.printed()) {
      FigureColumn figure = table.figures().get(position);
      Need need = basis.figures().get(figure.spec().key());
      if (need != null) {
        Need vouched = basis.vouched().getOrDefault(figure.spec().key(), Need.NOTHING);
        // A figure above 0 shows that its data is there, which spares a search for it.
        Set<Need.Item> lacking =
            (table.isBlank(figure.column().key()) ? Need.all(need, vouched) : vouched)
                .lacks(coverage::lacks);
        notes.neverDelivered(lacking, coverage);
        boolean stands = lacking.isEmpty() && isCovered(need, records, coverage, compared);
        table.withhold(
            position, line -> !stands || isOutside(need, table.periodOf(line), records, coverage));
        anyStands |= stands;
      }
    }
    if (anyStands) {
      basis.groups().forEach(group -> notes.ungrouped(group.lacks(coverage::lacks), table));
    } else if (!basis.figures().isEmpty()) {
      table.markUndelivered();
    }
    if (anyStands) {
      notePeriod(basis, records, coverage);
    }
    dated(basis).map(coverage::reach).forEach(reaches::add);
  }

  private boolean isCovered(Need need, Records records, Coverage coverage, boolean compared) {
    Period period = records.selection().period();
    Set<Need.Item> outside = outside(need, period, records, coverage);
    outside.forEach(item -> notes.outside(period, coverage.reach(item.table())));
    if (!outside.isEmpty() || !compared || !records.definition().usesStart()) {
      return outside.isEmpty();
    }
    Set<Need.Item> partly =
        need.lacks(
            item ->
                isDatedTable(item)
                    && (coverage.lacks(item)
                        || coverage.reach(item.table()).surelyStartsAfter(period.from())
                        || !coverage.reach(item.table()).holesIn(period).isEmpty()));
    if (!partly.isEmpty()) {
      notes.incomparable(period);
    }
    return partly.isEmpty();
  }

  private boolean isOutside(Need need, Period period, Records records, Coverage coverage) {
    return !period.equals(records.selection().period())
        && !outside(need, period, records, coverage).isEmpty();
  }

  /** The tables whose days the period misses, if the need cannot be met without them. */
  private Set<Need.Item> outside(Need need, Period period, Records records, Coverage coverage) {
    Definition definition = records.definition();
    if (!definition.usesStart() && !definition.usesEnd()) {
      return Set.of();
    }
    Predicate<DeliveredDays> misses =
        definition.usesStart()
            ? data -> data.misses(period, snapshot.now().toLocalDate())
            // What stood on the last day is known from earlier records, unless deliveries have
            // stopped.
            : data ->
                period.to().isBefore(data.first())
                    || data.isSure(DeliveredDays.days(data.last(), period.from()));
    Set<Need.Item> outside =
        new LinkedHashSet<>(
            need.lacks(
                item ->
                    isDatedTable(item)
                        && (coverage.lacks(item)
                            || (!coverage.reach(item.table()).isEmpty()
                                && misses.test(coverage.reach(item.table()))))));
    outside.removeIf(coverage::lacks);
    return outside;
  }

  private void notePeriod(ReportNeeds basis, Records records, Coverage coverage) {
    Definition definition = records.definition();
    Period period = records.selection().period();
    for (String table :
        dated(basis).filter(name -> !coverage.lacks(new Need.Item(name, null))).toList()) {

      if ((definition.usesStart() || definition.usesEnd()) && !period.to().equals(Period.LATEST)) {
        notes.partly(
            table,
            definition.usesStart() ? period : new Period(Period.EARLIEST, period.to()),
            coverage);
      }
    }
  }

  private static boolean isDatedTable(Need.Item item) {
    return item.column() == null && Coverage.isDated(item.table());
  }

  private static Stream<String> dated(ReportNeeds basis) {
    return basis.tables().stream().filter(Coverage::isDated);
  }

  /**
   * A query that reads tables which the report has yet to fill cannot be looked into beforehand.
   */
  private ReportNeeds basisOrNone(Definition definition, Selection selection) {
    try {
      return basis(definition, selection);
    } catch (Failure notYet) {
      return ReportNeeds.NONE;
    }
  }

  private ReportNeeds basis(Definition definition, Selection selection) {
    return bases.computeIfAbsent(
        ReportNeeds.keyOf(definition, selection),
        unknown ->
            ReportNeeds.of(
                guard.apply(() -> new RecordQuery(definition, selection, snapshot)), needs));
  }

  private Coverage coverage(Selection selection) {
    List<String> tops = selection.tree().tops();
    String sectors = selection.options().getOrDefault("sektor", "");
    return coverages.computeIfAbsent(
        sectors,
        unknown ->
            new Coverage(
                snapshot,
                tops == null ? null : snapshot.unitsBeneath(tops),
                sectors.isEmpty() ? null : Parameter.codes(sectors)));
  }
}
