package no.helserapport.npr;

import no.helserapport.delivery.content.PatientRows;
import no.helserapport.delivery.content.SourceRow;
import no.helserapport.npr.SbsXml.Russituasjon;

/** A patient in NPR_SBS: the situation at each start of rusbehandling. */
record Situations(Units units) {
  Object patient(PatientRows rows) {
    SbsXml.Objektholder holder = new SbsXml.Objektholder();
    holder.pasientNr = rows.number();
    holder.pasient = NprMessage.patient(rows);
    rows.all("russituasjon").forEach(row -> holder.russituasjon.add(situation(row, rows)));
    // These have no elements here, but the situations carry their ids and how the treatment ended.
    rows.all("episode");
    rows.all("henvisning");
    return holder;
  }

  private Russituasjon situation(SourceRow row, PatientRows rows) {
    Russituasjon situation = row.fill(new Russituasjon());
    situation.refEnhet = units.own(row);
    if (row.get("samlivsstatus") != null || row.get("sivilstatus") != null) {
      situation.pasientTilstand = row.fill(new SbsXml.PasientTilstand());
    }
    if (row.get("planStatus") != null) {
      situation.individuellPlan = row.fill(new SbsXml.IndividuellPlan());
    }
    for (String code : row.codes("_borSammenMed")) {
      SbsXml.BorSammenMed household = new SbsXml.BorSammenMed();
      household.borSammenMed = code;
      situation.borSammenMed.add(household);
    }
    situation.barn = rows.elements(row, "barn_i_boenhet", SbsXml.Barn::new);
    situation.psykiskHelse = rows.elements(row, "psykisk_vanske", SbsXml.PsykiskHelse::new);
    situation.rusmiddel = rows.elements(row, "rusmiddel", SbsXml.Rusmiddel::new);
    return situation;
  }
}
