package no.helserapport.report.records;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.document.Column;
import no.helserapport.document.Row;
import no.helserapport.document.Rows;
import no.helserapport.document.Section;
import no.helserapport.report.definition.ColumnSpec;
import no.helserapport.support.Spelling;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/** A list: each row of the query is a row of the report, streamed from a cursor. */
public final class RecordList {
  /** The query's columns that mark a row, and the word for each. */
  private static final List<Map.Entry<String, String>> MARKS =
      List.of(
          Map.entry("utkast", "UTKAST"),
          Map.entry("fjernet", "FJERNET VED REDIGERING"),
          Map.entry("sperret", "SPERRET"),
          Map.entry("har_kontrollpunkt", "KONTROLLPUNKT"));

  /**
   * A row, the patient that it shows, and the stretch of unchanged organisation that it lies in.
   */
  record Entry(Row row, @Nullable String patient, String stretch) {}

  private final Records records;
  private final Map<String, Boolean> shown;
  private final List<ColumnSpec> specs;
  private final List<Column> columns = new ArrayList<>();
  private final Legend legend;

  /** Each patient that is read is put in {@code shown}, with whether any row was blocked. */
  public RecordList(Records records, Map<String, Boolean> shown) {
    this.records = records;
    this.shown = shown;
    this.specs = records.columns();
    this.legend = new Legend(records.snapshot());
    for (ColumnSpec spec : specs) {
      if (!records.types().containsKey(spec.key())) {
        throw records
            .definition()
            .header()
            .get("columns")
            .get(spec.key())
            .mistake(
                "the query has no column '"
                    + spec.key()
                    + "'"
                    + Spelling.hint(spec.key(), records.types().keySet()));
      }
      columns.add(spec.column(SqlCells.type(records.types().get(spec.key()))));
    }
  }

  public Section section(boolean isPart) {
    String sql = sql();
    Rows rows =
        new Rows() {
          @Override
          public Stream<Row> stream() {
            return ListCounts.addedTo(open(sql), records, columns).map(RecordList.this::show);
          }

          @Override
          public long count() {
            return records
                .snapshot()
                .rows("select count(*) from (" + records.sql() + ") r", row -> row.getLong(1))
                .get(0);
          }

          @Override
          public Page page(long skip, int size) {
            try (Stream<Entry> all = ListCounts.addedTo(open(sql), records, columns)) {
              List<Entry> entries = all.skip(skip).limit(size + 1L).toList();
              return new Page(
                  entries.stream().limit(size).map(RecordList.this::show).toList(),
                  entries.size() > size);
            }
          }
        };
    return SectionBuilder.of(records.definition(), isPart, columns, rows, null, legend::entries);
  }

  private Stream<Entry> open(String sql) {
    try {
      return records
          .snapshot()
          .transaction()
          .cursor()
          .sql(sql)
          .query((row, number) -> read(row))
          .stream();
    } catch (RuntimeException e) {
      throw records.definition().file().blame(e);
    }
  }

  private Row show(Entry entry) {
    if (entry.patient() != null) {
      shown.merge(entry.patient(), entry.row().marks().contains("SPERRET"), Boolean::logicalOr);
    }
    return entry.row();
  }

  private String sql() {
    Map<String, String> types = records.types();
    List<String> selected = new ArrayList<>();
    specs.forEach(spec -> selected.add(column(spec.key())));
    MARKS.forEach(
        mark ->
            selected.add(
                "boolean".equals(types.get(mark.getKey())) ? column(mark.getKey()) : "false"));
    selected.add(types.containsKey("pasient_id") ? "r.pasient_id" : "null");
    selected.add(records.stretch());
    List<String> order = new ArrayList<>();
    for (SortOrder.Key key : SortOrder.of(records, types.keySet())) {
      order.add(
          key.sql(
              column(key.column()), SqlCells.type(types.get(key.column())) == Column.Type.TEXT));
    }
    // Ties are broken by the first columns, so that the same data always gives the same list.
    IntStream.rangeClosed(1, Math.min(specs.size(), 4))
        .forEach(position -> order.add(String.valueOf(position)));
    return "select %s from (%s) r order by %s"
        .formatted(String.join(", ", selected), records.sql(), String.join(", ", order));
  }

  private String column(String name) {
    return SqlCells.cast("r." + Sql.identifier(name), records.types().get(name));
  }

  private Entry read(ResultSet row) throws SQLException {
    List<@Nullable Object> cells = new ArrayList<>(columns.size());
    for (int i = 0; i < columns.size(); i++) {
      Object cell = SqlCells.read(row, i + 1, columns.get(i).type());
      ColumnSpec spec = specs.get(i);
      if (cell != null && !spec.codeLists().isEmpty()) {
        legend.note(spec.label(), spec.codeLists(), cell.toString());
      }
      cells.add(cell);
    }
    List<String> marks = new ArrayList<>();
    for (int i = 0; i < MARKS.size(); i++) {
      if (row.getBoolean(columns.size() + i + 1)) {
        marks.add(MARKS.get(i).getValue());
      }
    }
    String patient = row.getString(columns.size() + MARKS.size() + 1);
    return new Entry(
        new Row(Row.Kind.DATA, 0, marks, cells),
        patient,
        row.getString(columns.size() + MARKS.size() + 2));
  }
}
