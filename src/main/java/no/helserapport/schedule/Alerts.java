package no.helserapport.schedule;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.ledger.Delivery;
import no.helserapport.site.Settings;
import no.helserapport.store.Store;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;

/**
 * Every e-mail that the program sends. They are put together here from titles, units and dates
 * alone: no message, count or file name from the data gets into one.
 */
final class Alerts {
  private static final String OPERATORS = "mail.to";
  private static final String COMMISSION = "mail.commission";

  private final Store store;
  private final Settings settings;
  private final Consumer<String> messages;
  private final Set<Order> toldOfStore = ConcurrentHashMap.newKeySet();

  Alerts(Installation installation, Consumer<String> messages) {
    this.store = installation.store();
    this.settings = installation.settings();
    this.messages = messages;
  }

  void schedulerStarted(List<String> faults) {
    if (MailServer.of(settings).isEmpty() || settings.find(OPERATORS).isEmpty()) {
      messages.accept("Nobody will be told of failures by e-mail: set mail.host and " + OPERATORS);
    } else if (!faults.isEmpty()) {
      toOperators(
          "job files " + faults.hashCode(),
          "Feil i jobbfil",
          "Minst én jobb kjøres ikke, fordi filen har en feil. Kommandoen 'helserapport run' viser hvilken.");
    }
  }

  /** Also sends what earlier tries left waiting. */
  void runEnded(Order order, long run, RunState state, String troubles) {
    if (state == RunState.DONE) {
      flush();
      return;
    }
    String text =
        "%s%n%nJobb: %s, kjøring %d%nPeriode: %s"
            .formatted(troubles, order.job().id(), run, order.period().describe());
    toOperators("run " + run, state.label() + ": " + order.job().title(), text);
  }

  void unanswered(Delivery delivery) {
    boolean rejected = delivery.state().startsWith("avvist");
    String subject = rejected ? "Leveranse avvist" : "Kvittering mangler";
    String text =
        "Leveranse %d til %s %s.%nEnhet: %s%nPeriode: %s"
            .formatted(
                delivery.id(),
                delivery.registry().toUpperCase(Locale.ROOT),
                rejected ? "er avvist av mottakeren" : "har ikke fått kvittering innen fristen",
                delivery.unitId(),
                delivery.period().describe());
    toOperators("delivery " + delivery.id() + " " + delivery.state(), subject, text);
  }

  /** Goes past the queue, which is in the database that failed. */
  void storeFailed(Order order) {
    try {
      Optional<String> recipients = settings.find(OPERATORS);
      if (recipients.isPresent() && toldOfStore.add(order)) {
        String text =
            "Jobben "
                + order.job().id()
                + " ble avbrutt, trolig fordi databasen ikke svarer. Den prøves igjen.";
        MailServer.of(settings)
            .map(
                server ->
                    server.send(
                        recipients.get(), subject("Avbrutt: " + order.job().title()), signed(text)))
            .orElse(Map.of())
            .values()
            .forEach(failure -> messages.accept(failure.getMessage()));
      }
    } catch (Failure failure) {
      messages.accept(failure.getMessage());
    }
  }

  /**
   * Tells the commission of the nearest unit that has an address; false if none has.
   *
   * @param upwards the unit and those above it
   */
  boolean newDecisions(long run, List<String> upwards, String unitName, Period period) {
    Optional<String> recipients =
        upwards.stream()
            .flatMap(unit -> settings.find(COMMISSION + "." + unit).stream())
            .findFirst()
            .or(() -> settings.find(COMMISSION));
    Optional<MailQueue> queue = queue();
    if (recipients.isEmpty() || queue.isEmpty()) {
      return false;
    }
    String occasion = "notice " + run + " " + upwards.get(0);
    String text =
        "Det er nye vedtak om tvangsmidler ved %s.%nPeriode: %s%nListen ligger i portalen."
            .formatted(unitName, period.describe());
    queue
        .get()
        .add(occasion, recipients.get(), subject("Nye vedtak om tvangsmidler"), signed(text));
    Failure failure = queue.get().send().get(occasion);
    if (failure != null) {
      throw failure;
    }
    return true;
  }

  private void toOperators(String occasion, String subject, String text) {
    settings
        .find(OPERATORS)
        .ifPresent(
            recipients ->
                queue()
                    .ifPresent(
                        queue -> queue.add(occasion, recipients, subject(subject), signed(text))));
    flush();
  }

  private void flush() {
    queue()
        .flatMap(queue -> queue.send().values().stream().findFirst())
        .ifPresent(
            failure ->
                messages.accept(failure.getMessage() + "; it is tried again after the next run"));
  }

  private Optional<MailQueue> queue() {
    return MailServer.of(settings).map(server -> new MailQueue(store, server));
  }

  private static String subject(String subject) {
    return "[Helserapport] " + subject;
  }

  private String signed(String text) {
    return text
        + settings.find("portal.url").map(url -> "\n\n" + url).orElse("")
        + "\n\nDenne meldingen er sendt automatisk og har ingen pasientopplysninger.\n";
  }
}
