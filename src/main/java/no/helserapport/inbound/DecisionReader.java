package no.helserapport.inbound;

import java.util.List;

/** Reads our own NPR_VTK: legal bases and decisions. */
final class DecisionReader implements RecordReader {
  private static final Layout LAYOUT =
      NprValues.withPatient(new Layout("npr-vtk"))
          .carries("rettslig_grunnlag", "enhet_id")
          .carries("vedtak", "enhet_id")
          .reads("vedtak", "grunnlagID", "rettslig_grunnlag_id");

  @Override
  public Layout layout() {
    return LAYOUT;
  }

  @Override
  public List<String> covered() {
    return List.of("rettslig_grunnlag", "vedtak");
  }

  @Override
  public List<MessageRow> records(MessageElement element, MessageRow patient) {
    switch (element.name) {
      case "Pasient" -> NprValues.patient(element, patient);
      case "RettsligGrunnlag" -> {
        MessageRow basis =
            new MessageRow(LAYOUT, "rettslig_grunnlag", element.required("grunnlagID"), element);
        basis.set("enhet_id", NprValues.ownUnit(element));
        return List.of(basis.lasting(basis.get("fra_tid"), basis.get("til_tid")));
      }
      case "Vedtak" -> {
        return List.of(decision(element));
      }
      default -> {}
    }
    return List.of();
  }

  private static MessageRow decision(MessageElement element) {
    MessageRow decision = new MessageRow(LAYOUT, "vedtak", element.required("vedtakID"), element);
    decision.set("enhet_id", NprValues.ownUnit(element));
    element.all("Gjennomforing").forEach(entry -> decision.add("gjennomforing", entry));
    element.all("Klage").forEach(complaint -> decision.add("klage", complaint));
    return decision.lasting(
        decision.first("iverksatt_tid", "vedtatt_tid"),
        decision.first("opphort_tid", "gyldig_til_tid"));
  }
}
