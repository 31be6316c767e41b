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
  private static final String NO_REASON = "ingen grunn oppgitt";

  private final Store store;
  private final String user;

  /**
   * One rejected row.
   *
   * @param number what it is dismissed by
   * @param content its cells as JSON; null unless asked for, and once they have expired
   * @param dismissal why it was dismissed; null if it was not
   */
  public record Entry(
      long number,
      OffsetDateTime time,
      String source,
      String table,
      String description,
      @Nullable String content,
      @Nullable String dismissal) {}

  public RejectedRows(Store store, String user) {
    this.store = store;
    this.user = user;
  }

  /** Gives each row to the consumer, oldest first. Showing the content is logged. */
  public void list(
      @Nullable String table,
      boolean withContent,
      boolean withDismissed,
      Consumer<Entry> consumer) {
    String only = table == null ? "" : Extract.table(table).name();
    if (withContent) {
      new AuditLog(store).record(user, "visning", "avviste rader", only, Map.of());
    }
    try (Transaction transaction = store.begin()) {
      transaction
          .cursor()
          .sql(
              "select * from ops.avvist_rad where ? in ('', tabell) and (? or frafalt is null) order by id")
          .params(only, withDismissed)
          .query(
              row -> {
                consumer.accept(entry(row, withContent));
              });
    }
  }

  /**
   * Accepts that rows are left out, for as long as they come unchanged. Their cells are dropped.
   */
  public void dismiss(Set<Long> numbers, String reason) {
    mark(numbers, reason.isBlank() ? NO_REASON : Names.printable(reason));
  }

  /** Undoes a dismissal. */
  public void reopen(Set<Long> numbers) {
    mark(numbers, null);
  }

  private void mark(Set<Long> numbers, @Nullable String reason) {
    try (Transaction transaction = store.begin()) {
      transaction.lock(Staging.LOCK);
      List<Entry> marked =
          transaction
              .jdbc()
              .sql(
                  """
                  update ops.avvist_rad set frafalt = cast(:reason as text), innhold = null
                  where id in (:numbers) and (frafalt is null) = (cast(:reason as text) is not null) returning *
                  """)
              .param("reason", reason)
              .param("numbers", numbers)
              .query((row, count) -> entry(row, false))
              .list();
      Set<Long> missing = new TreeSet<>(numbers);
      marked.forEach(entry -> missing.remove(entry.number()));
      if (!missing.isEmpty()) {
        throw Failure.usage(
            (reason == null ? "No dismissed" : "No rejected")
                + " row has the number "
                + missing.iterator().next()
                + "; nothing was changed");
      }
      // Logged first: an entry too many is better than a dismissal that left no trace.
      for (Entry entry : marked) {
        new AuditLog(store)
            .record(
                user,
                reason == null ? "avvist rad gjenåpnet" : "avvist rad frafalt",
                entry.table(),
                entry.description() + (reason == null ? "" : "; " + reason),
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
        withContent ? row.getString("innhold") : null,
        row.getString("frafalt"));
  }

  static String named(@Nullable String id) {
    return id == null ? "" : " (id " + Names.printable(id) + ")";
  }

  /** Where a row stood, as the start of a message. */
  static Remark describe(
      @Nullable String file, long line, @Nullable String column, @Nullable String id) {
    String end = named(id) + ": ";
    return new Remark(
        file + ", line " + line + (column == null ? "" : ", column " + column) + end,
        file + ", linje " + line + (column == null ? "" : ", kolonne " + column) + end);
  }
}
