package no.helserapport.delivery.receipt;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.ledger.Delivery;
import no.helserapport.delivery.ledger.Ledger;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Masking;
import no.helserapport.support.Remark;

/** What the registry made of a delivery's content, which it tells by e-mail and not by receipt. */
public enum Verdict {
  APPROVED("godkjent"),
  ERRORS("feil meldt"),
  REJECTED("avvist");

  private static final int LONGEST_REMARK = 500;

  private final String event;

  Verdict(String event) {
    this.event = event;
  }

  public static Optional<Verdict> named(String word) {
    return Arrays.stream(values()).filter(each -> each.name().equalsIgnoreCase(word)).findFirst();
  }

  /** The state that it gives a message. */
  public String state() {
    return event + " av registeret";
  }

  /**
   * Enters it in the ledger, where the latest counts.
   *
   * @param messages types or short names; empty for all of the delivery's
   */
  public void record(
      Installation installation, int id, List<String> messages, String remark, String user) {
    Delivery delivery = new Ledger(installation).withFiles(id);
    if (!delivery.hasLeft()) {
      throw Failure.usage(
          new Remark(
              "Delivery " + id + " has not left, so the registry cannot have judged it",
              "Leveransen er ikke sendt, så registeret kan ikke ha svart på den."));
    }
    String text =
        Masking.personNumbers(remark.replaceAll("\\p{Cntrl}+", " ").strip(), "(nummer fjernet)");
    if (text.length() > LONGEST_REMARK) {
      throw Failure.usage(
          new Remark(
              "The comment may have at most " + LONGEST_REMARK + " characters",
              "Merknaden kan ha høyst " + LONGEST_REMARK + " tegn."));
    }
    List<Delivery.File> files =
        messages.isEmpty()
            ? delivery.messages()
            : messages.stream().map(name -> message(delivery, name)).distinct().toList();
    try (Transaction transaction = installation.store().begin()) {
      for (Delivery.File file : files) {
        transaction
            .jdbc()
            .sql("insert into ops.leveranse_hendelse values (?, ?, ?, default, ?, nullif(?, ''))")
            .params(id, file.name(), event, user, text)
            .update();
      }
      transaction.commit();
    }
  }

  private static Delivery.File message(Delivery delivery, String name) {
    String wanted = "_" + name.toUpperCase(Locale.ROOT);
    return delivery.messages().stream()
        .filter(file -> ("_" + file.type()).endsWith(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                Failure.usage(
                    new Remark(
                        "Delivery %d has no message '%s'; it has %s"
                            .formatted(
                                delivery.id(),
                                name,
                                delivery.messages().stream().map(Delivery.File::type).toList()),
                        "Leveransen har ikke denne meldingen.")));
  }
}
