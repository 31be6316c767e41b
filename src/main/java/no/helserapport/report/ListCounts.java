package no.helserapport.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.document.CellText;
import no.helserapport.document.Column;
import no.helserapport.document.Row;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/** Counts a list's rows as they pass: after each run of one column's value, and at the end. */
final class ListCounts {
  private final List<Column> columns;
  private final int breakColumn;
  private @Nullable Object current;
  private long inRun;
  private long inAll;

  private ListCounts(List<Column> columns, int breakColumn) {
    this.columns = columns;
    this.breakColumn = breakColumn;
  }

  /** The rows, with counts if the header has {@code subtotals: column}. */
  static Stream<Listing.Entry> addedTo(
      Stream<Listing.Entry> rows, Records records, List<Column> columns) {
    Yaml header = records.definition().header();
    if (!header.has("subtotals")) {
      return rows;
    }
    String key = header.text("subtotals");
    int position = columns.stream().map(Column::key).toList().indexOf(key);
    if (position < 0) {
      throw header.get("subtotals").mistake("in a list, 'subtotals' names one of its columns");
    }
    // In another order, the rows of one value no longer stand together.
    boolean together =
        records.selection().options().getOrDefault("sort", key).split("[:,]", -1)[0].equals(key);
    ListCounts counts = new ListCounts(columns, together ? position : -1);
    return Stream.concat(rows.flatMap(counts::next), Stream.of(counts).flatMap(ListCounts::end));
  }

  private Stream<Listing.Entry> next(Listing.Entry entry) {
    Object value = breakColumn < 0 ? null : entry.row().cells().get(breakColumn);
    Stream<Listing.Entry> before = Objects.equals(value, current) ? Stream.empty() : endOfRun();
    current = value;
    inRun++;
    inAll++;
    return Stream.concat(before, Stream.of(entry));
  }

  private Stream<Listing.Entry> end() {
    return inAll == 0
        ? Stream.empty()
        : Stream.concat(endOfRun(), Stream.of(row(Row.Kind.TOTAL, "Sum i alt: " + inAll)));
  }

  private Stream<Listing.Entry> endOfRun() {
    long count = inRun;
    inRun = 0;
    if (count == 0 || breakColumn < 0) {
      return Stream.empty();
    }
    String value =
        current == null ? "ikke oppgitt" : CellText.of(current, columns.get(breakColumn));
    return Stream.of(row(Row.Kind.SUBTOTAL, "Sum " + value + ": " + count));
  }

  private Listing.Entry row(Row.Kind kind, String text) {
    List<@Nullable Object> cells = new ArrayList<>(Collections.nCopies(columns.size(), null));
    IntStream.range(0, columns.size())
        .filter(
            i ->
                columns.get(i).type() == Column.Type.TEXT
                    && columns.get(i).display() == Column.Display.NORMAL)
        .findFirst()
        .ifPresent(i -> cells.set(i, text));
    return new Listing.Entry(new Row(kind, 0, List.of(), cells), null);
  }
}
