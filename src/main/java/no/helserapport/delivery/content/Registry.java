package no.helserapport.delivery.content;

import java.util.List;
import java.util.Map;
import java.util.Set;
import no.helserapport.delivery.selection.Sender;

/** A registry's messages, set up for one export. */
public interface Registry {
  /** Every message, the one with the identities last. */
  List<MessageKind> messages();

  /** Values for the {@code :parameters} that its mappings use beyond the period and units. */
  Map<String, String> constants();

  /** Refuses a sender that lacks what the messages need, and returns what is merely unwise. */
  List<String> examine(Sender sender);

  /** The warnings that are errors in this delivery, since its version's schema is stricter. */
  default Set<String> raisedRules() {
    return Set.of();
  }

  /** Whether a delivery's messages have one serial number between them. */
  boolean sharesSerial();
}
