package no.helserapport.audit;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import no.helserapport.store.Access;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Masking;

/** Adds to the log that the database lets nobody change. */
public final class AuditLog {
  /** The criteria whose values can say nothing about a patient. */
  private static final Set<String> OPEN_CRITERIA =
      Set.of(
          "from",
          "to",
          "as-of",
          "unit",
          "type",
          "decided-by",
          "sort",
          "levels",
          "suppress",
          "format",
          "side",
          "rolle",
          "rapport",
          "rett",
          "metode",
          "adresse",
          "grunn",
          "antall");

  /** The log keeps no name; the patients that the search found tell who was sought. */
  private static final String NAME_SOUGHT = "navn";

  private static final String WITHHELD = "(skjult)";

  private final Store store;

  public AuditLog(Store store) {
    this.store = store;
  }

  /**
   * Logs one event, with the role and units that the user acted in.
   *
   * @param action a word in bokmål, such as {@code rapport} or {@code nedlasting}
   * @param subject what it was done to, such as a report's id
   * @param criteria by option name; an administrator is shown only the values known to be harmless
   * @param patients the ids of those shown, each with whether blocked data was among it
   */
  public long record(
      Access access,
      String action,
      String subject,
      Map<String, String> criteria,
      Map<String, Boolean> patients) {
    String all = describe(criteria, name -> !name.equals(NAME_SOUGHT));
    String open = describe(criteria, OPEN_CRITERIA::contains);
    return insert(access, action, subject, all, open, patients);
  }

  /** Logs an event that belongs to no role or unit. An administrator is not shown its criteria. */
  public long record(
      String user, String action, String subject, String criteria, Map<String, Boolean> patients) {
    return insert(
        Access.full(user), action, subject, criteria, criteria.isEmpty() ? "" : WITHHELD, patients);
  }

  private long insert(
      Access access,
      String action,
      String subject,
      String criteria,
      String open,
      Map<String, Boolean> patients) {
    List<String> units = access.units();
    try (Transaction transaction = store.begin()) {
      long id =
          transaction
              .jdbc()
              .sql(
                  """
                  insert into ops.hendelse (bruker, handling, emne, kriterier, apne_kriterier, rolle, enheter)
                  values (?, ?, ?, ?, ?, ?, ?::text[]) returning id
                  """)
              .params(access.user(), action, clean(subject), clean(criteria), clean(open))
              .param(access.role())
              .param(units == null ? null : units.toArray(String[]::new))
              .query(Long.class)
              .single();
      if (!patients.isEmpty()) {
        transaction
            .jdbc()
            .sql("insert into ops.vist_pasient select ?, * from unnest(?::text[], ?::boolean[])")
            .params(
                id,
                patients.keySet().toArray(String[]::new),
                patients.values().toArray(Boolean[]::new))
            .update();
      }
      transaction.commit();
      return id;
    }
  }

  private static String describe(Map<String, String> criteria, Predicate<String> shown) {
    return new TreeMap<>(criteria)
        .entrySet().stream()
            .map(
                entry ->
                    entry.getKey()
                        + "="
                        + (shown.test(entry.getKey()) ? entry.getValue() : WITHHELD))
            .collect(Collectors.joining("; "));
  }

  /** Nothing can be taken out of the log, so a number that a user typed must never get in. */
  private static String clean(String text) {
    return Masking.personNumbers(text.replaceAll("\\p{Cntrl}", " "), WITHHELD);
  }
}
