package no.helserapport.intake;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.reader.PersonNumber;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/**
 * A selection of the rows that a complete delivery no longer had. A null or empty part selects all.
 *
 * @param before the first day whose withdrawals are left out
 */
public record WithdrawnRows(
    @Nullable String table, @Nullable String source, List<String> ids, @Nullable LocalDate before) {

  /** A withdrawal that no import is recorded for counts from the first import that is. */
  private static final String OF_TABLE =
      """
      select '%1$s' as tabell, t.id, t.kilde, coalesce(i.tid, (select min(tid) from ops.innlesing), now()) as tid
      from store.%1$s t left join ops.innlesing i on i.id = t.siste_innlesing
      where t.status = 'trukket'
      """;

  /** One withdrawn row. */
  public record Entry(String table, String id, String source, OffsetDateTime time) {}

  /** Gives each row to the consumer, oldest first. */
  public void list(Store store, Consumer<Entry> consumer) {
    try (Transaction transaction = store.begin()) {
      transaction
          .cursor()
          .sql(query() + " order by tid, tabell, id")
          .query(
              row -> {
                consumer.accept(
                    new Entry(
                        row.getString("tabell"),
                        PersonNumber.masked(row.getString("id")),
                        row.getString("kilde"),
                        row.getObject("tid", OffsetDateTime.class)));
              });
    }
  }

  /** Table, id, source and time, as {@link Tombstones} takes them. */
  String query() {
    return (table == null ? Extract.tables() : List.of(Extract.table(table)))
            .stream()
                .map(chosen -> OF_TABLE.formatted(chosen.name()))
                .collect(Collectors.joining("union all ", "select * from (", ") t where true"))
        + (source == null ? "" : " and kilde = " + Sql.literal(source))
        + (ids.isEmpty() ? "" : " and id = any(" + Sql.array(ids) + ")")
        + (before == null ? "" : " and tid < date '" + before + "'");
  }
}
