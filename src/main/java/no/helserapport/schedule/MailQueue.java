package no.helserapport.schedule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;

/** Sends each occasion's e-mail once, and keeps what the server did not take for a later try. */
final class MailQueue {
  /** After a week, what is still refused is stale news. */
  private static final String WAITING =
      """
      select anledning, mottakere, emne, tekst from ops.epost
      where sendt is null and laget > now() - interval '7 days'
      order by laget for update skip locked
      """;

  private final Store store;
  private final MailServer server;

  private record Mail(String anledning, String mottakere, String emne, String tekst) {}

  MailQueue(Store store, MailServer server) {
    this.store = store;
    this.server = server;
  }

  void add(String occasion, String recipients, String subject, String text) {
    store
        .jdbc()
        .sql("insert into ops.epost values (?, ?, ?, ?) on conflict do nothing")
        .params(occasion, recipients, subject, text)
        .update();
  }

  /** Tries all that waits, and gives the failures by occasion. */
  Map<String, Failure> send() {
    Map<String, Failure> failures = new LinkedHashMap<>();
    try (Transaction transaction = store.begin()) {
      List<Mail> waiting =
          transaction
              .jdbc()
              .sql(WAITING)
              .query(
                  (row, number) ->
                      new Mail(
                          row.getString(1), row.getString(2), row.getString(3), row.getString(4)))
              .list();
      for (Mail mail : waiting) {
        Map<String, Failure> refused = server.send(mail.mottakere(), mail.emne(), mail.tekst());
        if (refused.isEmpty()) {
          transaction
              .jdbc()
              .sql("update ops.epost set sendt = clock_timestamp() where anledning = ?")
              .param(mail.anledning())
              .update();
        } else {
          // Those who got it must not get it again with each later try.
          transaction
              .jdbc()
              .sql("update ops.epost set mottakere = ? where anledning = ?")
              .params(String.join(",", refused.keySet()), mail.anledning())
              .update();
          failures.put(mail.anledning(), refused.values().iterator().next());
        }
      }
      transaction.commit();
    }
    return failures;
  }
}
