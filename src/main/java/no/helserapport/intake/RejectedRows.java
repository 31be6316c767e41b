package no.helserapport.intake;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import no.helserapport.audit.AuditLog;
import no.helserapport.extract.Extract;
import no.helserapport.reader.Cause;
import no.helserapport.reader.Names;
import no.helserapport.store.Staging;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;
import org.jspecify.annotations.Nullable;

/** The rows that imports have rejected and no later delivery has mended. */
public final class RejectedRows {
  private final Store store;
  private final String user;

  /**
   * One rejected row.
   *
   * @param number what it is dismissed by
   * @param content its cells as JSON; null unless asked for, and once they have expired
   */
  public record Entry(
      long number,
      OffsetDateTime time,
      String source,
      String table,
      String description,
      @Nullable String content) {}

  public RejectedRows(Store store, String user) {
    this.store = store;
    this.user = user;
  }

  /** Gives each row to the consumer, oldest first. Showing the content is logged. */
  public void list(@Nullable String table, boolean withContent, Consumer<Entry> consumer) {
    String only = table == null ? "" : Extract.table(table).name();
    if (withContent) {
      new AuditLog(store).record(user, "visning", "avviste rader", only, Map.of());
    }
    try (Transaction transaction = store.begin()) {
      transaction
          .cursor()
          .sql("select * from ops.avvist_rad where ? in ('', tabell) order by id")
          .param(only)
          .query(
              row -> {
                consumer.accept(entry(row, withContent));
              });
    }
  }

  /** Forgets rows that no delivery is going to mend, so that they stop blocking exports. */
  public void dismiss(Set<Long> numbers, String reason) {
    try (Transaction transaction = store.begin()) {
      transaction.lock(Staging.LOCK);
      List<Entry> gone =
          transaction
              .jdbc()
              .sql("delete from ops.avvist_rad where id in (:numbers) returning *")
              .param("numbers", numbers)
              .query((row, count) -> entry(row, false))
              .list();
      Set<Long> missing = new TreeSet<>(numbers);
      gone.forEach(entry -> missing.remove(entry.number()));
      if (!missing.isEmpty()) {
        throw Failure.usage(
            "No rejected row has the number "
                + missing.iterator().next()
                + "; nothing was dismissed");
      }
      // Logged first: an entry too many is better than a dismissal that left no trace.
      for (Entry entry : gone) {
        new AuditLog(store)
            .record(
                user,
                "avvist rad frafalt",
                entry.table(),
                entry.description() + "; " + reason,
                Map.of());
      }
      transaction.commit();
    }
  }

  private static Entry entry(ResultSet row, boolean withContent) throws SQLException {
    String code = row.getString("arsakskode");
    String description =
        describe(
                    row.getString("fil"),
                    row.getLong("linje"),
                    row.getString("kolonne"),
                    row.getString("rad_id"))
                .english()
            + (code == null ? row.getString("arsak") : Cause.valueOf(code).english());
    return new Entry(
        row.getLong("id"),
        row.getObject("tid", OffsetDateTime.class),
        row.getString("kilde"),
        row.getString("tabell"),
        description,
        withContent ? row.getString("innhold") : null);
  }

  /** Where a row stood, as the start of a message. */
  static Remark describe(
      @Nullable String file, long line, @Nullable String column, @Nullable String id) {
    String end = (id == null ? "" : " (id " + Names.printable(id) + ")") + ": ";
    return new Remark(
        file + ", line " + line + (column == null ? "" : ", column " + column) + end,
        file + ", linje " + line + (column == null ? "" : ", kolonne " + column) + end);
  }
}
