package no.helserapport.npr;

import no.helserapport.delivery.content.PatientRows;
import no.helserapport.delivery.content.SourceRow;

/** A patient in NPR_VTK: legal bases and decisions, as codes and times. */
record Decisions(Units units) {
  Object patient(PatientRows rows) {
    VtkXml.Objektholder holder = new VtkXml.Objektholder();
    holder.pasientNr = rows.number();
    holder.pasient = NprMessage.patient(rows);
    for (SourceRow row : rows.all("rettslig_grunnlag")) {
      VtkXml.RettsligGrunnlag basis = row.fill(new VtkXml.RettsligGrunnlag());
      basis.refEnhet = units.own(row);
      holder.rettsligGrunnlag.add(basis);
    }
    for (SourceRow row : rows.all("vedtak")) {
      VtkXml.Vedtak decision = row.fill(new VtkXml.Vedtak());
      decision.refEnhet = units.own(row);
      decision.gjennomforing = rows.elements(row, "gjennomforing", VtkXml.Gjennomforing::new);
      decision.klage = rows.elements(row, "klage", VtkXml.Klage::new);
      holder.vedtak.add(decision);
    }
    return holder;
  }
}
