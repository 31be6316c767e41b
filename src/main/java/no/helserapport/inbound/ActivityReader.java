package no.helserapport.inbound;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads NPR_ORD: patients, referrals and episodes. */
final class ActivityReader implements RecordReader {
  /** Starts the id of a referral that our export makes up for an episode without one. */
  static final String STAND_IN = "uten-henvisning:";

  private static final String UNITS = "enhet_id fagenhet_id behandlingssted_id";
  private static final String UNKNOWN_MUNICIPALITY = "9999";

  static final Layout LAYOUT =
      NprValues.withPatient(new Layout("npr-ord"))
          .carries("pasient", "kommunenummer")
          .carries("henvisning", UNITS + " henvisningsperiode_id")
          .reads("henvisning", "bydel", "bydel")
          .reads("henvisningstilstand", "Kodeverk", "kodeverk")
          .reads("henvisningstilstand", "kodeVerdi", "kode")
          .carries("planlagt_episode", "planlagt_enhet_id")
          .carries(
              "episode", UNITS + " type henvisning_id utskrivningsklar_dato deltakere oppfolging")
          .reads("episode", "bydel", "bydel")
          .reads("episode", "sluttKode", "avslutningstype")
          .reads("postopphold", "tjenesteenhetID", "post_id")
          .reads("postopphold", "fagenhetID", "fagenhet_id")
          .reads("samarbeidspart", "tjenester", "tjeneste")
          .reads("tilstand", "Kodeverk", "kodeverk")
          .reads("tilstand", "kodeVerdi", "kode")
          .reads("utfort_tjeneste", "tjenesteenhetID", "utforende_enhet_id")
          .reads("prosedyre", "Kodeverk", "kodeverk")
          .carries("prosedyre", "utfort_tjeneste_id")
          .carries("helseperson", "prosedyre_id");

  /** The day of the current patient's latest record that says where they live. */
  private @Nullable LocalDate residenceDay;

  @Override
  public Layout layout() {
    return LAYOUT;
  }

  @Override
  public List<String> covered() {
    return List.of("henvisning", "episode");
  }

  @Override
  public List<MessageRow> records(MessageElement element, MessageRow patient) {
    List<MessageRow> records =
        switch (element.name) {
          case "Pasient" -> person(element, patient);
          case "Henvisningsperiode" -> referrals(element);
          case "Episode" -> List.of(EpisodeRows.of(element));
          default -> List.of();
        };
    for (MessageRow record : records) {
      String home = record.get("bostedskommune");
      if (home != null
          && !home.equals(UNKNOWN_MUNICIPALITY)
          && record.from != null
          && (residenceDay == null || !record.from.isBefore(residenceDay))) {
        residenceDay = record.from;
        patient.set("kommunenummer", home);
      }
    }
    return records;
  }

  @Override
  public List<MessageRow> patient(MessageElement element, MessageRow patient) {
    residenceDay = null;
    return RecordReader.super.patient(element, patient);
  }

  /** Sets a referral's or an episode's units; a role that its own unit fills is left empty. */
  static void place(MessageRow record, MessageElement element) {
    Map<String, String> roles = NprValues.roles(element);
    String own = NprValues.ownUnit(element);
    roles.values().removeIf(unit -> unit.equals(own));
    record.set("enhet_id", own).set("fagenhet_id", roles.get("2"));
    record.set("behandlingssted_id", roles.get("1"));
  }

  /** A row for each code of each condition. */
  static void conditions(MessageRow record, String table, MessageElement element) {
    for (MessageElement condition : element.all("Tilstand")) {
      condition.all("Kode").forEach(code -> record.add(table, code).take(condition));
    }
  }

  private static List<MessageRow> person(MessageElement element, MessageRow patient) {
    NprValues.patient(element, patient);
    List<MessageRow> rows = new ArrayList<>();
    element.all("Omsorgsperson").forEach(carer -> rows.add(patient.add("foresatt", carer)));
    element.all("IndividuellPlan").forEach(plan -> rows.add(patient.add("individuell_plan", plan)));
    Map<String, Integer> counts = new HashMap<>();
    for (MessageElement situation : element.all("PasientTilstand")) {
      String referral = situation.required("henvisningsperiodeID");
      String id = MessageRow.numbered(referral, counts.merge(referral, 1, Integer::sum));
      rows.add(
          new MessageRow(LAYOUT, "pasienttilstand", id, situation).set("henvisning_id", referral));
    }
    return rows;
  }

  /** The first referral is the period's row, and any later one refers to it. */
  private static List<MessageRow> referrals(MessageElement period) {
    String id = period.pass("henvisningsperiodeGUID").required("henvisningsperiodeID");
    if (id.startsWith(STAND_IN)) {
      period.pass("sluttDato", "Henvisning");
      return List.of();
    }
    MessageRow first = new MessageRow(LAYOUT, "henvisning", id, period);
    period.all("Barnevernet").forEach(role -> first.add("barnevern", role));
    List<MessageRow> rows = new ArrayList<>();
    for (MessageElement element : period.all("Henvisning")) {
      MessageRow referral =
          rows.isEmpty()
              ? first.take(element)
              : new MessageRow(LAYOUT, "henvisning", element.required("henvID"), element)
                  .set("henvisningsperiode_id", id)
                  .set("sluttdato", first.get("sluttdato"));
      rows.add(referral(referral, element));
    }
    return rows.isEmpty() ? List.of(first) : rows;
  }

  private static MessageRow referral(MessageRow referral, MessageElement element) {
    referral.values.remove("npr_id", referral.id);
    place(referral, element);
    element
        .all("Henvisningstilstand")
        .forEach(group -> conditions(referral, "henvisningstilstand", group));
    element.all("Utsettelse").forEach(delay -> referral.add("utsettelse", delay));
    element.all("Henvisningsgrunn").forEach(reason -> referral.add("henvisningsgrunn", reason));
    for (MessageElement planned : element.all("PlanlagtEpisode")) {
      String unit = NprValues.ownUnit(planned.pass("typeTidPlanlagtEpi"));
      referral
          .add("planlagt_episode", planned.required("planlagtID"), planned)
          .set("planlagt_enhet_id", Objects.equals(unit, referral.get("enhet_id")) ? null : unit);
    }
    return referral.lasting(referral.get("mottaksdato"), referral.get("sluttdato"));
  }
}
