package no.helserapport.report;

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
  static Rows addedTo(Rows rows, Records records, List<Column> columns) {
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
    boolean together = records.selection().options().getOrDefault("sort", key).split("[:,]", -1)[0].equals(key);
    return () -> {
      ListCounts counts = new ListCounts(columns, together ? position : -1);
      return Stream.concat(rows.stream().flatMap(counts::next), Stream.of(counts).flatMap(ListCounts::end));
    };
  }

  private Stream<Row> next(Row row) {
    Object value = breakColumn < 0 ? null : row.cells().get(breakColumn);
    Stream<Row> before = Objects.equals(value, current) ? Stream.empty() : endOfRun();
    current = value;
    inRun++;
    inAll++;
    return Stream.concat(before, Stream.of(row));
  }

  private Stream<Row> end() {
    return inAll == 0 ? Stream.empty() : Stream.concat(endOfRun(), Stream.of(row(Row.Kind.TOTAL, "Sum i alt: " + inAll)));
  }

  private Stream<Row> endOfRun() {
    long count = inRun;
    inRun = 0;
    if (count == 0 || breakColumn < 0) {
      return Stream.empty();
    }
    String value = current == null ? "ikke oppgitt" : CellText.of(current, columns.get(breakColumn));
    return Stream.of(row(Row.Kind.SUBTOTAL, "Sum " + value + ": " + count));
  }

  private Row row(Row.Kind kind, String text) {
    List<@Nullable Object> cells = new ArrayList<>(Collections.nCopies(columns.size(), null));
    IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).type() == Column.Type.TEXT && columns.get(i).display() == Column.Display.NORMAL)
        .findFirst()
        .ifPresent(i -> cells.set(i, text));
    return new Row(kind, 0, List.of(), cells);
  }
}
