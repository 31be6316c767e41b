package no.helserapport.commission;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import no.helserapport.audit.AuditLog;
import no.helserapport.store.Access;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * The commission's marks. No view has the notes, so no report can show them. A caller passes only
 * matters that it has read under the user's access.
 */
public final class Marks {
  /** A record that was deleted while its page was open gets no mark. */
  private static final String ADD =
      """
      insert into ops.kommisjonsmerke (tabell, rad_id, pasient_id, sak, avtrykk, dato, notat, bruker)
      select :table, :id, :patient::text, :key, :version, :day, :note::text, :user
      where not exists (select from ops.slettet where tabell = :table and id = :id)
      """;

  /** A note may name a patient whose name or address has since become secret. */
  private static final String READ =
      """
      select sak, dato, bruker,
        case when exists (
          select from store.pasient p left join derived.sammenslaing s using (id)
          where (p.hemmelig_navn or p.hemmelig_adresse) and coalesce(s.pasient_id, p.id) = n.person)
        then full_access.uten_hemmeligheter(notat, n.person) else notat end
      from ops.kommisjonsmerke m
      cross join lateral (
        select coalesce((select pasient_id from derived.sammenslaing where id = m.pasient_id), m.pasient_id)
      ) n (person)
      where sak = any(?::text[]) order by m.id
      """;

  /**
   * A checkpoint or a decision, as it stood when it was read.
   *
   * @param key the same for as long as the matter exists
   * @param version changes with the record
   */
  public record Matter(
      String key,
      String version,
      String table,
      String id,
      @Nullable String patient,
      boolean blocked) {}

  /** One mark, whether or not the record has changed since. */
  public record Mark(String key, LocalDate day, String user, @Nullable String note) {}

  private final Store store;

  public Marks(Store store) {
    this.store = store;
  }

  public void add(Access access, List<Matter> matters, LocalDate day, @Nullable String note) {
    try (Transaction transaction = store.begin()) {
      for (Matter matter : matters) {
        transaction
            .jdbc()
            .sql(ADD)
            .params(Map.of("table", matter.table(), "id", matter.id(), "key", matter.key()))
            .params(Map.of("version", matter.version(), "day", day, "user", access.user()))
            .param("patient", matter.patient())
            .param("note", note)
            .update();
      }
      log(access, "kommisjonsmerke", matters);
      transaction.commit();
    }
  }

  /** Takes back the marks that hold now; those on earlier versions of the records stay. */
  public void withdraw(Access access, List<Matter> matters) {
    try (Transaction transaction = store.begin()) {
      for (Matter matter : matters) {
        transaction
            .jdbc()
            .sql("delete from ops.kommisjonsmerke where sak = ? and avtrykk = ?")
            .params(matter.key(), matter.version())
            .update();
      }
      log(access, "kommisjonsmerke fjernet", matters);
      transaction.commit();
    }
  }

  /** The marks by each matter's key, oldest first. */
  public Map<String, List<Mark>> on(List<Matter> matters) {
    return store
        .jdbc()
        .sql(READ)
        .param(matters.stream().map(Matter::key).toArray(String[]::new))
        .query(
            (row, number) ->
                new Mark(
                    row.getString(1),
                    row.getObject(2, LocalDate.class),
                    row.getString(3),
                    row.getString(4)))
        .list()
        .stream()
        .collect(Collectors.groupingBy(Mark::key));
  }

  private void log(Access access, String action, List<Matter> matters) {
    Map<String, Boolean> patients =
        matters.stream()
            .filter(matter -> matter.patient() != null)
            .collect(Collectors.toMap(Matter::patient, Matter::blocked, Boolean::logicalOr));
    new AuditLog(store)
        .record(access, action, "", Map.of("antall", String.valueOf(matters.size())), patients);
  }
}
