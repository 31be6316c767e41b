package no.helserapport.audit;

import java.util.Map;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;

/** Adds to the log that the database lets nobody change. */
public final class AuditLog {
  private final Store store;

  public AuditLog(Store store) {
    this.store = store;
  }

  /**
   * Logs one event.
   *
   * @param action a word in bokmål, such as {@code rapport} or {@code nedlasting}
   * @param subject what it was done to, such as a report's id
   * @param patients the ids of those shown, each with whether blocked data was among it
   */
  public long record(String user, String action, String subject, String criteria, Map<String, Boolean> patients) {
    try (Transaction transaction = store.begin()) {
      long id =
          transaction
              .jdbc()
              .sql("insert into ops.hendelse (bruker, handling, emne, kriterier) values (?, ?, ?, ?) returning id")
              .params(user, action, subject, criteria)
              .query(Long.class)
              .single();
      if (!patients.isEmpty()) {
        transaction
            .jdbc()
            .sql("insert into ops.vist_pasient select ?, * from unnest(?::text[], ?::boolean[])")
            .params(id, patients.keySet().toArray(String[]::new), patients.values().toArray(Boolean[]::new))
            .update();
      }
      transaction.commit();
      return id;
    }
  }
}
