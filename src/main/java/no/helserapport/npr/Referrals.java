package no.helserapport.npr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.UUID;
import no.helserapport.delivery.content.PatientRows;
import no.helserapport.delivery.content.SourceRow;
import no.helserapport.npr.EpisodeXml.Episode;
import no.helserapport.npr.ReferralXml.Henvisning;
import no.helserapport.npr.ReferralXml.Henvisningsgrunn;
import no.helserapport.npr.ReferralXml.Henvisningsperiode;
import no.helserapport.npr.ReferralXml.PlanlagtEpisode;

/** Makes NPR_ORD's referrals. */
record Referrals(Units units) {
  private static final String STAND_IN = "uten-henvisning:";
  private static final int LONGEST_ID = 100;
  private static final String UNKNOWN = "9";
  private static final String CARE_BEGUN = "1";

  Henvisning referral(SourceRow row, PatientRows rows) {
    Henvisning referral = row.fill(new Henvisning());
    List<SourceRow> conditions = rows.beneath(row, "henvisningstilstand");
    if (!conditions.isEmpty()) {
      referral.henvisningstilstand = new ReferralXml.Henvisningstilstand();
      referral.henvisningstilstand.tilstand = Coding.conditions(conditions, referral.mottaksDato);
    }
    referral.refEnhet = units.roles(row);
    referral.utsettelse = rows.elements(row, "utsettelse", ReferralXml.Utsettelse::new);
    referral.henvisningsgrunn = rows.elements(row, "henvisningsgrunn", Henvisningsgrunn::new);
    String previous = "-1";
    for (Henvisningsgrunn reason : referral.henvisningsgrunn) {
      reason.henvisningsgrunnNr = Coding.numberAfter(previous, reason.henvisningsgrunnNr);
      previous = reason.henvisningsgrunnNr;
    }
    for (SourceRow appointment : rows.beneath(row, "planlagt_episode")) {
      PlanlagtEpisode planned = appointment.fill(new PlanlagtEpisode());
      planned.refEnhet = units.named(appointment);
      referral.planlagtEpisode.add(planned);
    }
    return referral;
  }

  /**
   * The schema has no episode without a referral. This one covers the episode alone, and with no
   * wait and no assessment it stays out of NPR's waiting times.
   */
  static Henvisningsperiode standInFor(Episode episode) {
    String id = STAND_IN + episode.episodeID;
    Henvisning referral = new Henvisning();
    referral.henvID =
        id.length() <= LONGEST_ID ? id : STAND_IN + UUID.nameUUIDFromBytes(id.getBytes(UTF_8));
    referral.mottaksDato = day(episode.innDatoTid);
    referral.frittBehandlingsvalg = UNKNOWN;
    referral.komNrHjem = episode.komNrHjem;
    referral.ventetidSluttDato = referral.mottaksDato;
    referral.ventetidSluttKode = CARE_BEGUN;
    referral.refEnhet = episode.refEnhet;
    Henvisningsperiode period = new Henvisningsperiode();
    period.henvisningsperiodeID = referral.henvID;
    if (episode.utDatoTid != null) {
      period.sluttDato = day(episode.utDatoTid);
    } else if (episode.kontakt != null) {
      period.sluttDato = referral.mottaksDato;
    }
    period.henvisning.add(referral);
    return period;
  }

  private static String day(String time) {
    return time.substring(0, time.indexOf('T'));
  }
}
