package no.helserapport.inbound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A message's contact persons, as rows of the institution. */
final class Contacts {
  /** IPLOS's own types in list 8471. */
  private static final Map<String, String> IPLOS_TYPES = Map.of("1", "17", "2", "16", "3", "16");

  private Contacts() {}

  /** Ids go by type, so that each of an institution's messages gives a person the same. */
  static List<MessageRow> of(Received message) {
    Head head = message.head;
    boolean iplos = head.kind.equals(Head.IPL);
    String owner = head.isMunicipal() && !iplos ? head.sender + "-ide" : head.sender;
    Map<String, Integer> counts = new HashMap<>();
    List<MessageRow> rows = new ArrayList<>();
    for (MessageElement contact : head.contacts) {
      String given = contact.take(iplos ? "Type" : "typeKontaktperson");
      String type = iplos && given != null ? IPLOS_TYPES.get(given) : given;
      String stem = owner + "-kontakt-" + Objects.toString(type, "");
      String id = MessageRow.numbered(stem, counts.merge(stem, 1, Integer::sum));
      rows.add(
          new MessageRow(message.reader.layout(), "kontaktperson", id, contact)
              .set("type", type)
              .set("navn", contact.take(iplos ? "Navn" : "kontPerson"))
              .set("telefon", contact.take(iplos ? "Telefon" : "meldTelefon"))
              .set("epost", contact.take(iplos ? "Epost" : "meldEpost1")));
    }
    return rows;
  }

  /** A municipality's ide repeats its IPLOS message's contacts, under NPR's types. */
  static List<MessageRow> ofIde(Received ide, List<Received> delivery) {
    if (!ide.head.isMunicipal()) {
      return of(ide);
    }
    List<String> known =
        delivery.stream()
            .filter(other -> other.head.kind.equals(Head.IPL))
            .filter(other -> other.head.sender.equals(ide.head.sender))
            .flatMap(other -> of(other).stream())
            .map(row -> Objects.toString(row.get("navn"), ""))
            .toList();
    return of(ide).stream()
        .filter(row -> !known.isEmpty() && !known.contains(row.get("navn")))
        .toList();
  }
}
