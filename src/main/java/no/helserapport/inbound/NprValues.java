package no.helserapport.inbound;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What NPR's messages write in the same way: the patient, and references to units. */
final class NprValues {
  /** The roles of list 8476 in the order in which they give a record its own unit. */
  private static final String[] OWN_UNIT = {"3", "6", "5", "7", "2", "4", "1"};

  /** What stands for an unknown year of birth, since the schema requires one. */
  private static final String UNKNOWN_YEAR = "1900";

  private NprValues() {}

  static Layout withPatient(Layout layout) {
    return layout.reads("pasient", "kjonn", "kjonn").reads("pasient", "fodselsar", "fodselsaar");
  }

  static void patient(MessageElement element, MessageRow patient) {
    patient.take(element.pass("pasientNr", "pasientGUID"));
    // A year may have a time zone after it.
    patient.values.computeIfPresent(
        "fodselsaar", (column, year) -> year.replaceFirst("(?<=^\\d{4})[Z+-].*", ""));
    patient.values.remove("fodselsaar", UNKNOWN_YEAR);
  }

  /** The codes of repeated elements, as one cell. */
  static String codes(MessageElement parent, String element, String attribute) {
    return parent.all(element).stream()
        .flatMap(child -> Stream.ofNullable(child.take(attribute)))
        .collect(Collectors.joining("|"));
  }

  /** The number of the unit in each role. */
  static Map<String, String> roles(MessageElement element) {
    Map<String, String> roles = new HashMap<>();
    for (MessageElement reference : element.all("RefEnhet")) {
      String role = reference.take("typeEnhet");
      String unit = reference.take("enhetID");
      if (role != null && unit != null) {
        roles.putIfAbsent(role, unit);
      }
    }
    return roles;
  }

  static @Nullable String ownUnit(MessageElement element) {
    Map<String, String> roles = roles(element);
    return Stream.of(OWN_UNIT).filter(roles::containsKey).findFirst().map(roles::get).orElse(null);
  }
}
