package no.helserapport.intake;

import java.util.List;
import java.util.stream.Collectors;
import no.helserapport.reader.Cause;
import no.helserapport.store.Transaction;
import no.helserapport.support.Remark;
import org.jspecify.annotations.Nullable;

/** Tells of the rows in {@code avvist_na}: each of a few, and one summary of a repeated fault. */
final class RejectionSummary {
  private static final int NAMED = 5;
  private static final int EXAMPLES = 3;
  private static final int MOST_LINES = 30;

  private static final String FIRST_OF_EACH =
      """
      select * from (
        select _plass, id, _feil, _kolonne, _verdi, count(*) over fault as antall,
          row_number() over (fault order by _plass) as n
        from avvist_na window fault as (partition by _plass / %d, _kolonne, _feil)) r
      where n <= %d order by _plass
      """
          .formatted(StagedTable.LINES_PER_SHEET, NAMED);

  /** A row, which is number {@code rank} of {@code alike} with its fault. */
  private record Row(
      String file,
      long line,
      @Nullable String id,
      @Nullable String quote,
      List<Object> fault,
      @Nullable String column,
      Cause cause,
      long rank,
      long alike) {}

  private final StagedTable staged;

  RejectionSummary(StagedTable staged) {
    this.staged = staged;
  }

  void tell(Transaction transaction, Journal journal) {
    List<Row> rows = read(transaction);
    List<Row> told =
        rows.stream().filter(row -> row.alike <= NAMED || row.rank == 1).limit(MOST_LINES).toList();
    told.forEach(row -> journal.problem(row.alike <= NAMED ? one(row) : summary(row, rows)));
    long rest =
        staged.rejected - told.stream().mapToLong(row -> row.alike <= NAMED ? 1 : row.alike).sum();
    if (rest > 0) {
      journal.problem(
          new Remark(
              "%d more row(s) of %s, with other faults".formatted(rest, staged.name()),
              "%d rad(er) til i %s, med andre feil".formatted(rest, staged.name())));
    }
  }

  private List<Row> read(Transaction transaction) {
    return transaction
        .jdbc()
        .sql(FIRST_OF_EACH)
        .query(
            (row, number) -> {
              long place = row.getLong("_plass");
              int sheet = (int) (place / StagedTable.LINES_PER_SHEET);
              String column = row.getString("_kolonne");
              Cause cause = Cause.valueOf(row.getString("_feil"));
              return new Row(
                  staged.parts.get(sheet).sheet().label(),
                  place % StagedTable.LINES_PER_SHEET,
                  row.getString("id"),
                  row.getString("_verdi"),
                  List.of(sheet, String.valueOf(column), cause),
                  column,
                  cause,
                  row.getLong("n"),
                  row.getLong("antall"));
            })
        .list();
  }

  private Remark one(Row row) {
    Remark where = RejectedRows.describe(row.file, row.line, row.column, row.id);
    return new Remark(
        where.english() + quoted(row, "'%s': ") + row.cause.english() + choices(row),
        where.bokmal() + quoted(row, "«%s»: ") + row.cause.norwegian() + choices(row));
  }

  private Remark summary(Row first, List<Row> rows) {
    List<Row> examples =
        rows.stream().filter(row -> row.fault.equals(first.fault)).limit(EXAMPLES).toList();
    return new Remark(
        "%s%s: %d rows: %s. For example %s"
            .formatted(
                first.file,
                first.column == null ? "" : ", column " + first.column,
                first.alike,
                first.cause.english() + choices(first),
                examples(examples, "line ", " '%s'")),
        "%s%s: %d rader: %s. For eksempel %s"
            .formatted(
                first.file,
                first.column == null ? "" : ", kolonne " + first.column,
                first.alike,
                first.cause.norwegian() + choices(first),
                examples(examples, "linje ", " «%s»")));
  }

  private static String examples(List<Row> rows, String line, String quotation) {
    return rows.stream()
        .map(row -> line + row.line + RejectedRows.named(row.id) + quoted(row, quotation))
        .collect(Collectors.joining(", "));
  }

  private static String quoted(Row row, String form) {
    return row.quote == null ? "" : form.formatted(row.quote);
  }

  private String choices(Row row) {
    return row.cause != Cause.NOT_A_CHOICE
        ? ""
        : staged.delivered.stream()
            .filter(field -> field.name().equals(row.column))
            .flatMap(field -> field.choices().stream())
            .collect(Collectors.joining(", ", ": ", ""));
  }
}
