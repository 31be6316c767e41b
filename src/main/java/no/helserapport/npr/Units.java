package no.helserapport.npr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import no.helserapport.delivery.content.MessageKind;
import no.helserapport.delivery.content.SourceRow;
import no.helserapport.npr.NprXml.Enhet;
import no.helserapport.npr.NprXml.RefEnhet;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;

/** The units of one message, and references to them by the roles of list 8476. */
final class Units {
  private static final String BEHANDLINGSSTED = "1";
  private static final String FAGENHET = "2";
  private static final String TJENESTEENHET = "3";
  private static final String AVDELING = "7";

  private final Map<String, Enhet> byId = new LinkedHashMap<>();

  Units(List<MessageKind.Unit> units) {
    for (MessageKind.Unit unit : units) {
      Enhet enhet = new Enhet();
      enhet.enhetID = unit.number();
      enhet.orgNr = unit.orgnr();
      enhet.enhetLokal = NprMessage.shortened(unit.name());
      enhet.reshID = unit.reshId();
      enhet.nace = unit.nace();
      enhet.offAvdKode = unit.departmentCode();
      enhet.isfRefusjon = unit.isfRefund();
      byId.put(unit.id(), enhet);
    }
  }

  List<Enhet> all() {
    return List.copyOf(byId.values());
  }

  /**
   * Every role, for a referral or an episode; the row's own unit fills those that it leaves open.
   */
  List<RefEnhet> roles(SourceRow row) {
    String own = row.unit();
    return List.of(
        reference(Objects.requireNonNullElse(row.get("_behandlingssted"), own), BEHANDLINGSSTED),
        reference(Objects.requireNonNullElse(row.get("_fagenhet"), own), FAGENHET),
        reference(own, TJENESTEENHET),
        reference(own, AVDELING));
  }

  /** The row's own unit in the three roles that NPR needs. */
  List<RefEnhet> own(SourceRow row) {
    return required(row.unit());
  }

  /** The same roles for the unit that the row names as {@code _enhet}, else for its own. */
  List<RefEnhet> named(SourceRow row) {
    return required(Objects.requireNonNullElse(row.get("_enhet"), row.unit()));
  }

  @Nullable String number(@Nullable String unit) {
    return unit == null ? null : reference(unit, TJENESTEENHET).enhetID;
  }

  private List<RefEnhet> required(@Nullable String unit) {
    return List.of(
        reference(unit, BEHANDLINGSSTED), reference(unit, FAGENHET), reference(unit, AVDELING));
  }

  private RefEnhet reference(@Nullable String unit, String role) {
    Enhet enhet = byId.get(unit);
    if (enhet == null) {
      throw Failure.data("A record names the unit " + unit + ", which is not in the table enhet");
    }
    RefEnhet reference = new RefEnhet();
    reference.enhetID = enhet.enhetID;
    reference.typeEnhet = role;
    return reference;
  }
}
