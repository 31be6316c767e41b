package no.helserapport.npr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import no.helserapport.delivery.content.PatientRows;
import no.helserapport.delivery.content.SourceRow;
import no.helserapport.npr.EpisodeXml.AvdOpp;
import no.helserapport.npr.EpisodeXml.Deltaker;
import no.helserapport.npr.EpisodeXml.Episode;
import no.helserapport.npr.EpisodeXml.Helseperson;
import no.helserapport.npr.EpisodeXml.Kontakt;
import no.helserapport.npr.EpisodeXml.Maleresultat;
import no.helserapport.npr.EpisodeXml.Maling;
import no.helserapport.npr.EpisodeXml.Oppfolging;
import no.helserapport.npr.EpisodeXml.PostOpp;
import no.helserapport.npr.EpisodeXml.Tidspunkt;

/** Makes NPR_ORD's episodes. */
record Episodes(Units units) {
  private static final String READY_FOR_DISCHARGE = "2";

  Episode episode(SourceRow row, PatientRows rows) {
    Episode episode = row.fill(new Episode());
    List<SourceRow> staff = rows.beneath(row, "helseperson");
    episode.tidspunkt = rows.elements(row, "episodetidspunkt", Tidspunkt::new);
    if ("opphold".equals(row.get("_type"))) {
      episode.avdOpp = stay(row, rows);
      episode.tidspunkt = withReadiness(episode.tidspunkt, row);
    } else {
      episode.kontakt = contact(row, rows, staff);
    }
    episode.refEnhet = units.roles(row);
    episode.tilstand =
        Coding.conditions(
            rows.beneath(row, "tilstand"),
            Objects.requireNonNullElse(episode.utDatoTid, episode.innDatoTid));
    episode.tjeneste = new Services(units, episode.innDatoTid, staff).of(row, rows);
    episode.deltaker = row.codes("_deltakere").stream().map(Episodes::participant).toList();
    episode.maling = measurements(rows.beneath(row, "maling"));
    episode.oppfolging = row.codes("_oppfolging").stream().map(Episodes::followUp).toList();
    return episode;
  }

  private AvdOpp stay(SourceRow row, PatientRows rows) {
    AvdOpp stay = row.fill(new AvdOpp());
    stay.permisjon = rows.elements(row, "permisjon", EpisodeXml.Permisjon::new);
    for (SourceRow onWard : rows.beneath(row, "postopphold")) {
      PostOpp ward = onWard.fill(new PostOpp());
      ward.tjenesteenhetID = units.number(onWard.get("_enhet"));
      ward.fagenhetID = units.number(onWard.get("_fagenhet"));
      stay.postOpp.add(ward);
    }
    return stay;
  }

  private static Kontakt contact(SourceRow row, PatientRows rows, List<SourceRow> staff) {
    Kontakt contact = row.fill(new Kontakt());
    contact.samarbeidspart = rows.elements(row, "samarbeidspart", EpisodeXml.Samarbeidspart::new);
    contact.helseperson =
        staff.stream()
            .filter(person -> person.get("_prosedyre") == null)
            .map(person -> person.fill(new Helseperson()))
            .toList();
    contact.takst = rows.elements(row, "takst", EpisodeXml.Takst::new);
    return contact;
  }

  /** The stay's own date stands in when no time says when the patient was ready for discharge. */
  private static List<Tidspunkt> withReadiness(List<Tidspunkt> times, SourceRow stay) {
    String day = stay.get("_utskrivningsklar");
    if (day == null
        || times.stream().anyMatch(time -> time.typeTidspunkt.equals(READY_FOR_DISCHARGE))) {
      return times;
    }
    Tidspunkt ready = new Tidspunkt();
    ready.tidspunkt = day + "T00:00:00";
    ready.typeTidspunkt = READY_FOR_DISCHARGE;
    List<Tidspunkt> all = new ArrayList<>(times);
    all.add(ready);
    all.sort(Comparator.comparing(time -> time.tidspunkt));
    return all;
  }

  /** Rows with the same time and type are the results of one measurement. */
  private static List<Maling> measurements(List<SourceRow> results) {
    List<Maling> measurements = new ArrayList<>();
    for (SourceRow row : results) {
      Maling measurement =
          Coding.lastOrAdd(
              measurements,
              row.fill(new Maling()),
              (one, other) ->
                  one.malingDatoTid.equals(other.malingDatoTid)
                      && one.typeMaling.equals(other.typeMaling)
                      && Objects.equals(one.typeMalingKodet, other.typeMalingKodet));
      List<Maleresultat> earlier = measurement.maleresultat;
      Maleresultat result = row.fill(new Maleresultat());
      result.maleresultatNr =
          Coding.numberAfter(
              earlier.isEmpty() ? "-1" : earlier.get(earlier.size() - 1).maleresultatNr,
              result.maleresultatNr);
      earlier.add(result);
    }
    return measurements;
  }

  private static Deltaker participant(String code) {
    Deltaker participant = new Deltaker();
    participant.deltakerType = code;
    return participant;
  }

  private static Oppfolging followUp(String code) {
    Oppfolging followUp = new Oppfolging();
    followUp.oppfolgingType = code;
    return followUp;
  }
}
