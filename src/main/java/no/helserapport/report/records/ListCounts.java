package no.helserapport.report.records;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.document.CellText;
import no.helserapport.document.Column;
import no.helserapport.document.Row;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/** Counts a list's rows as they pass: after each run of one column's value, and at the end. */
final class ListCounts {
  /** Something that rows are counted under, with the count so far. */
  private static final class Run {
    final String key;
    final String name;
    long rows;

    Run(String key, String name) {
      this.key = key;
      this.name = name;
    }
  }

  private final List<Column> columns;
  private final int breakColumn;
  private final Map<String, List<Run>> unitPaths;
  private final Deque<Run> open = new ArrayDeque<>();
  private long inAll;

  private ListCounts(List<Column> columns, int breakColumn, Map<String, List<Run>> unitPaths) {
    this.columns = columns;
    this.breakColumn = breakColumn;
    this.unitPaths = unitPaths;
  }

  /** The rows, with counts if the header has {@code subtotals: column}. */
  static Stream<RecordList.Entry> addedTo(
      Stream<RecordList.Entry> rows, Records records, List<Column> columns) {
    Yaml header = records.definition().header();
    if (!header.has("subtotals")) {
      return rows;
    }
    String key = header.text("subtotals");
    int position = columns.stream().map(Column::key).toList().indexOf(key);

    boolean byUnit = key.equals("enhet_id");
    // In another order, the rows of one value no longer stand together.
    String together = byUnit ? "enhet" : key;
    boolean sorted =
        records
            .selection()
            .options()
            .getOrDefault("sort", together)
            .split("[:,]", -1)[0]
            .equals(together);
    ListCounts counts =
        new ListCounts(columns, sorted ? position : -1, byUnit ? unitPaths(records) : Map.of());
    return Stream.concat(rows.flatMap(counts::next), Stream.of(counts).flatMap(ListCounts::end));
  }

  /** By stretch and unit: the unit after those that then lay above it. */
  private static Map<String, List<Run>> unitPaths(Records records) {
    String query =
        """
        select t.dag || t.enhet_id, e.id, e.navn from (%s) t
        join enhet_periode e on e.id = t.over_id and t.dag between e.fra_dato and e.til_dato
        order by t.avstand desc
        """;
    Map<String, List<Run>> paths = new HashMap<>();

    records
        .snapshot()
        .rows(
            query.formatted(records.selection().tree().paths()),
            row -> Map.entry(row.getString(1), new Run(row.getString(2), row.getString(3))))
        .forEach(
            step ->
                paths
                    .computeIfAbsent(step.getKey(), unit -> new ArrayList<>())
                    .add(step.getValue()));
    return paths;
  }

  private Stream<RecordList.Entry> next(RecordList.Entry entry) {
    List<Run> path = pathOf(entry);
    int shared = 0;
    for (Run run : open) {
      if (shared == path.size() || !run.key.equals(path.get(shared).key)) {
        break;
      }
      shared++;
    }
    List<RecordList.Entry> entries = closeDownTo(shared);
    open.addAll(path.subList(shared, path.size()));
    open.forEach(run -> run.rows++);
    inAll++;
    entries.add(entry);
    return entries.stream();
  }

  private List<Run> pathOf(RecordList.Entry entry) {
    if (breakColumn < 0) {
      return List.of();
    }
    String value = CellText.of(entry.row().cells().get(breakColumn), columns.get(breakColumn));
    return unitPaths.getOrDefault(
        entry.stretch() + value, List.of(new Run(value, value.isEmpty() ? "ikke oppgitt" : value)));
  }

  private Stream<RecordList.Entry> end() {
    return inAll == 0
        ? Stream.empty()
        : Stream.concat(
            closeDownTo(0).stream(), Stream.of(row(Row.Kind.TOTAL, "Sum i alt: " + inAll)));
  }

  private List<RecordList.Entry> closeDownTo(int depth) {
    List<RecordList.Entry> sums = new ArrayList<>();
    while (open.size() > depth) {
      Run run = open.removeLast();
      sums.add(row(Row.Kind.SUBTOTAL, "Sum " + run.name + ": " + run.rows));
      run.rows = 0;
    }
    return sums;
  }

  private RecordList.Entry row(Row.Kind kind, String text) {
    List<@Nullable Object> cells = new ArrayList<>(Collections.nCopies(columns.size(), null));
    IntStream.range(0, columns.size())
        .filter(
            i ->
                columns.get(i).type() == Column.Type.TEXT
                    && columns.get(i).display() == Column.Display.NORMAL)
        .findFirst()
        .ifPresent(i -> cells.set(i, text));
    return new RecordList.Entry(new Row(kind, 0, List.of(), cells), null, "");
  }
}
