package no.helserapport.npr;

import java.util.Map;
import java.util.Objects;
import no.helserapport.delivery.content.PatientRows;
import no.helserapport.delivery.content.SourceRow;
import no.helserapport.npr.PakXml.Forlop;
import no.helserapport.npr.PakXml.ForlopHendelse;
import no.helserapport.npr.PakXml.Utfall;

/** A patient in NPR_PAK: pathways, each with its events in order. */
record Pathways(Units units) {
  /** As against cancer, in lists 9172 and 9189. */
  private static final String MENTAL_HEALTH_AND_RUS = "2";

  /** The code in list 9177 for each list of outcomes. */
  private static final Map<String, String> KINDS_OF_OUTCOME =
      Map.of("9323", "3", "9324", "4", "9325", "5", "9326", "6", "9328", "7");

  Object patient(PatientRows rows) {
    PakXml.Objektholder holder = new PakXml.Objektholder();
    holder.pasientNr = rows.number();
    // The patient has no element here, but is counted as sent.
    rows.patient();
    rows.all("pakkeforlop").forEach(row -> holder.forlop.add(pathway(row, rows)));
    return holder;
  }

  private Forlop pathway(SourceRow row, PatientRows rows) {
    Forlop pathway = row.fill(new Forlop());
    pathway.forlopType = MENTAL_HEALTH_AND_RUS;
    pathway.forlopKodeverk = "9321";
    String previous = null;
    for (SourceRow happened : rows.beneath(row, "forlopshendelse")) {
      ForlopHendelse event = happened.fill(new ForlopHendelse());
      event.forrigeHendelseID = previous;
      event.forlopTypeHendelse = MENTAL_HEALTH_AND_RUS;
      event.hendelseKodeverk = "9322";
      happened.codes("_utfall").forEach(code -> event.utfall.add(outcome(happened, code)));
      event.refEnhet = units.named(happened);
      pathway.forlopHendelse.add(event);
      previous = event.hendelseID;
    }
    return pathway;
  }

  /** The rule forlop-ugyldig-utfall keeps out an outcome on an event that has no list for it. */
  private static Utfall outcome(SourceRow event, String code) {
    Utfall outcome = new Utfall();
    outcome.utfallKodeverk = Objects.requireNonNull(event.get("_utfallKodeverk"));
    outcome.typeUtfall = Objects.requireNonNull(KINDS_OF_OUTCOME.get(outcome.utfallKodeverk));
    outcome.utfallKode = code;
    return outcome;
  }
}
