package no.helserapport.inbound;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Makes the rows of one of NPR_ORD's episodes. */
final class EpisodeRows {
  private static final String READY_FOR_DISCHARGE = "2";
  private static final String NO_LONGER_READY = "4";

  private EpisodeRows() {}

  static MessageRow of(MessageElement element) {
    String id = element.pass("episodeGUID").required("episodeID");
    MessageRow episode = new MessageRow(ActivityReader.LAYOUT, "episode", id, element);
    String referral = element.take("henvisningsperiodeID");
    if (referral != null && !referral.startsWith(ActivityReader.STAND_IN)) {
      episode.set("henvisning_id", referral);
    }
    ActivityReader.place(episode, element);
    element.all("Kontakt").forEach(contact -> contact(episode, contact));
    element.all("AvdOpp").forEach(stay -> stay(episode, stay));
    times(episode, element);
    ActivityReader.conditions(episode, "tilstand", element);
    element.all("Tjeneste").forEach(service -> service(episode, service));
    element.all("Maling").forEach(measurement -> measurement(episode, measurement));
    episode.set("deltakere", NprValues.codes(element, "Deltaker", "deltakerType"));
    episode.set("oppfolging", NprValues.codes(element, "Oppfolging", "oppfolgingType"));
    boolean isStay = "opphold".equals(episode.get("type"));
    return episode.lasting(episode.get("inn_tid"), episode.get(isStay ? "ut_tid" : "inn_tid"));
  }

  private static void contact(MessageRow episode, MessageElement contact) {
    episode.take(contact).set("type", "kontakt");
    contact.all("Samarbeidspart").forEach(partner -> episode.add("samarbeidspart", partner));
    contact.all("Helseperson").forEach(person -> episode.add("helseperson", person));
    contact.all("Takst").forEach(tariff -> episode.add("takst", tariff));
  }

  private static void stay(MessageRow episode, MessageElement stay) {
    episode.take(stay).set("type", "opphold");
    stay.all("Permisjon").forEach(leave -> episode.add("permisjon", leave));
    stay.all("PostOpp").forEach(ward -> episode.add("postopphold", ward));
  }

  /** The patient is ready for discharge from the last time that says so, unless that is undone. */
  private static void times(MessageRow episode, MessageElement element) {
    List<MessageRow> times = new ArrayList<>();
    element.all("Tidspunkt").forEach(time -> times.add(episode.add("episodetidspunkt", time)));
    times.stream()
        .filter(
            time ->
                READY_FOR_DISCHARGE.equals(time.get("type"))
                    || NO_LONGER_READY.equals(time.get("type")))
        .max(Comparator.comparing(time -> Objects.toString(time.get("tid"), "")))
        .filter(last -> READY_FOR_DISCHARGE.equals(last.get("type")))
        .map(last -> Days.of(last.get("tid")))
        .map(LocalDate::toString)
        .ifPresent(day -> episode.set("utskrivningsklar_dato", day));
  }

  private static void service(MessageRow episode, MessageElement element) {
    MessageRow service = episode.add("utfort_tjeneste", element);
    for (MessageElement measure : element.all("Tiltak")) {
      List<MessageRow> procedures = new ArrayList<>();
      for (MessageElement procedure : measure.all("Prosedyre")) {
        for (MessageElement code : procedure.all("Kode")) {
          MessageRow row = episode.add("prosedyre", code).take(procedure).take(measure);
          procedures.add(row.set("utfort_tjeneste_id", service.id));
        }
      }
      if (!procedures.isEmpty()) {
        for (MessageElement person : measure.all("Helseperson")) {
          episode.add("helseperson", person).set("prosedyre_id", procedures.get(0).id);
        }
      }
    }
  }

  private static void measurement(MessageRow episode, MessageElement element) {
    for (MessageElement result : element.pass("malingKodeverk").all("Maleresultat")) {
      MessageRow row = episode.add("maling", result).take(element);
      row.values.remove("betegnelse", row.get("type"));
    }
  }
}
