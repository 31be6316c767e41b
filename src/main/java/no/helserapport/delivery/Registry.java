package no.helserapport.delivery;

import java.util.List;
import java.util.Map;

/** A registry's messages, set up for one export. */
public interface Registry {
  /** Every message, the one with the identities last. */
  List<Message> messages();

  /** Values for the {@code :parameters} that its mappings use beyond the period and units. */
  Map<String, String> constants();

  /** Refuses a sender that lacks what the messages need, and returns what is merely unwise. */
  List<String> examine(Sender sender);

  /** Whether a delivery's messages have one serial number between them. */
  boolean sharesSerial();
}
