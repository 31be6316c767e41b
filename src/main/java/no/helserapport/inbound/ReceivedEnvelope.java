package no.helserapport.inbound;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a Hodemelding says of the message in it.
 *
 * @param sender the columns of {@code enhet} that it gives for the sending organisation
 */
record ReceivedEnvelope(@Nullable String type, Map<String, String> sender) {
  static final ReceivedEnvelope NONE = new ReceivedEnvelope(null, Map.of());

  static ReceivedEnvelope of(MessageElement info) {
    Map<String, String> sender = new HashMap<>();
    first(info, "Sender")
        .flatMap(party -> first(party, "Organisation"))
        .ifPresent(
            organisation -> {
              Optional.ofNullable(organisation.take("OrganisationName"))
                  .ifPresent(name -> sender.put("navn", name));
              ident(organisation, "ENH", "\\d{9}").ifPresent(id -> sender.put("orgnr", id));
              ident(organisation, "HER", "\\d+").ifPresent(id -> sender.put("her_id", id));
            });
    return new ReceivedEnvelope(
        first(info, "Type").map(type -> type.take("V")).orElse(null), sender);
  }

  boolean isToRegistry() {
    return type != null && type.matches("(NPR|KPR|IPLOS).*");
  }

  private static Optional<String> ident(MessageElement organisation, String kind, String form) {
    return organisation.all("Ident").stream()
        .filter(id -> first(id, "TypeId").filter(type -> kind.equals(type.take("V"))).isPresent())
        .findFirst()
        .map(id -> id.take("Id"))
        .filter(id -> id.matches(form));
  }

  private static Optional<MessageElement> first(MessageElement parent, String name) {
    return parent.all(name).stream().findFirst();
  }
}
