package no.helserapport.npr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import no.helserapport.delivery.content.PatientRows;
import no.helserapport.delivery.content.SourceRow;
import no.helserapport.npr.EpisodeXml.Episode;
import no.helserapport.npr.OrdXml.PasientTilstand;
import no.helserapport.npr.ReferralXml.Henvisningsperiode;

/** A patient in NPR_ORD: referrals and episodes. */
record Activity(Referrals referrals, Episodes episodes) {
  Activity(Units units) {
    this(new Referrals(units), new Episodes(units));
  }

  Object patient(PatientRows rows) {
    OrdXml.Objektholder holder = new OrdXml.Objektholder();
    holder.pasientNr = rows.number();
    holder.pasient = person(rows);
    addReferrals(holder, rows);
    for (SourceRow row : rows.all("episode")) {
      Episode episode = episodes.episode(row, rows);
      if (episode.henvisningsperiodeID == null) {
        Henvisningsperiode standIn = Referrals.standInFor(episode);
        episode.henvisningsperiodeID = standIn.henvisningsperiodeID;
        holder.henvisningsperiode.add(standIn);
      }
      holder.episode.add(episode);
    }
    return holder;
  }

  private static OrdXml.Pasient person(PatientRows rows) {
    SourceRow row = rows.patient();
    OrdXml.Pasient person = row.fill(new OrdXml.Pasient());
    person.pasientNr = rows.number();
    person.omsorgsperson = rows.elements(row, "foresatt", OrdXml.Omsorgsperson::new);
    person.individuellPlan = rows.elements(row, "individuell_plan", OrdXml.IndividuellPlan::new);
    return person;
  }

  /** A referral that opens a period comes first in it, whatever the dates of the others. */
  private void addReferrals(OrdXml.Objektholder holder, PatientRows rows) {
    Map<Boolean, List<SourceRow>> byOpening =
        rows.all("henvisning").stream()
            .collect(Collectors.partitioningBy(row -> row.get("_periode") == null));
    Map<String, Henvisningsperiode> periods = new HashMap<>();
    for (SourceRow row : byOpening.getOrDefault(true, List.of())) {
      Henvisningsperiode period = row.fill(new Henvisningsperiode());
      periods.put(row.id(), period);
      holder.henvisningsperiode.add(period);
      addReferral(holder, period, row, rows);
    }
    for (SourceRow row : byOpening.getOrDefault(false, List.of())) {
      addReferral(holder, Objects.requireNonNull(periods.get(row.get("_periode"))), row, rows);
    }
  }

  private void addReferral(
      OrdXml.Objektholder holder, Henvisningsperiode period, SourceRow row, PatientRows rows) {
    period.henvisning.add(referrals.referral(row, rows));
    period.barnevernet.addAll(rows.elements(row, "barnevern", ReferralXml.Barnevernet::new));
    for (PasientTilstand situation : rows.elements(row, "pasienttilstand", PasientTilstand::new)) {
      situation.henvisningsperiodeID = period.henvisningsperiodeID;
      holder.pasient.pasientTilstand.add(situation);
    }
  }
}
