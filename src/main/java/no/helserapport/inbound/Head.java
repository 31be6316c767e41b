package no.helserapport.inbound;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/** What one institution's part of a message says of itself. */
final class Head {
  static final String IDE = "ide";
  static final String IPL = "ipl";

  /** As {@code --messages} names it, such as {@code ord}. */
  String kind;

  /** {@code npr} or {@code iplos}. A bare ide does not say, and starts as NPR's. */
  String registry;

  /** Whose records these are: an organisation number, or a municipality's number and bydel. */
  String sender;

  ReceivedEnvelope envelope = ReceivedEnvelope.NONE;
  @Nullable String orgnr;
  @Nullable Long serial;
  @Nullable String version;
  @Nullable String system;
  final Period period;
  final LocalDate extracted;
  final List<MessageElement> contacts = new ArrayList<>();
  final List<MessageElement> units = new ArrayList<>();

  Head(String registry, String kind, String sender, Period period, LocalDate extracted) {
    this.registry = registry;
    this.kind = kind;
    this.sender = sender;
    this.period = period;
    this.extracted = extracted;
  }

  boolean isMunicipal() {
    return registry.equals("iplos");
  }

  /** The code in list 8279, such as {@code NPR_ORD}. */
  String type() {
    return (isMunicipal() ? "KPR_" : "NPR_") + kind.toUpperCase(Locale.ROOT);
  }

  /** What a patient's number is unique within: an institution, or a whole municipality. */
  String patientPrefix() {
    return registry + "-" + (isMunicipal() ? sender.substring(0, 4) : sender) + "-";
  }

  /** The columns of the top unit. The envelope may be from another, such as the trust above. */
  Map<String, String> institution() {
    Map<String, String> columns = new HashMap<>();
    if (orgnr != null) {
      if (orgnr.equals(envelope.sender().get("orgnr"))) {
        columns.putAll(envelope.sender());
      }
      columns.put("orgnr", orgnr);
    }
    if (isMunicipal()) {
      columns.put("kommunenummer", sender.substring(0, 4));
      columns.put("sektor", "PLO");
    }
    return columns;
  }

  /** For when no envelope has the name. */
  String senderName() {
    if (!isMunicipal()) {
      return "Institusjon " + sender;
    }
    String district = sender.substring(4);
    return "Kommune "
        + sender.substring(0, 4)
        + (district.equals("00") ? "" : ", bydel " + district);
  }
}
