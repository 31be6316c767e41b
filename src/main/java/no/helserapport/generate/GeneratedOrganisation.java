package no.helserapport.generate;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A health trust and a municipality, with one district for every few thousand patients. */
final class GeneratedOrganisation {
  static final String TRUST_NAME = "Syntetisk helseforetak HF";
  static final String KOMMUNENUMMER = "5001";
  static final String SECURE_WARD = "SIKKERHET";
  static final String OTHER_HOSPITAL = CheckDigits.organisation(3);

  private static final int PATIENTS_PER_DISTRICT = 5000;
  private static final List<String> PLACES =
      List.of("Åsen", "Fjordbotn", "Sørli", "Várdi", "Elvebakk", "Østmo", "Nordvik", "Lyngmo");

  private final Story story;
  private int units;

  private GeneratedOrganisation(Story story) {
    this.story = story;
  }

  static List<District> write(Story story, int patients) {
    GeneratedOrganisation organisation = new GeneratedOrganisation(story);
    organisation.writeTops();
    return IntStream.rangeClosed(1, 1 + patients / PATIENTS_PER_DISTRICT)
        .mapToObj(organisation::district)
        .toList();
  }

  private void writeTops() {
    hospitalUnit(Generator.TRUST, TRUST_NAME, null)
        .set("orgnr", CheckDigits.organisation(1))
        .set("her_id", 900_001)
        .write();
    hospitalUnit("PHV", "Klinikk for psykisk helsevern", Generator.TRUST)
        .set("sektor", "PHV")
        .write();
    hospitalUnit("BUP", "Klinikk for barn og unge", Generator.TRUST).set("sektor", "BUP").write();
    hospitalUnit("TSB", "Klinikk for rusbehandling", Generator.TRUST).set("sektor", "TSB").write();
    unit(Generator.MUNICIPALITY, "Syntetisk kommune", null)
        .set("sektor", "PLO")
        .set("orgnr", CheckDigits.organisation(2))
        .set("her_id", 900_002)
        .set("kommunenummer", KOMMUNENUMMER)
        .write();
    List.of(1, 15).forEach(type -> contact(Generator.TRUST, type));
    List.of(1, 16, 17).forEach(type -> contact(Generator.MUNICIPALITY, type));
    hospitalUnit(SECURE_WARD, "Regional sikkerhetsavdeling", "PHV").write();
    story.row("sikkerhetsavdeling").set("enhet_id", SECURE_WARD).write();
    MunicipalCare.writeRegisters(story);
  }

  private District district(int number) {
    int round = (number - 1) / PLACES.size();
    String place = PLACES.get((number - 1) % PLACES.size()) + (round == 0 ? "" : " " + (round + 1));
    String acute = hospitalUnit("AKUTT" + number, "Akuttavdelingen " + place, "PHV").write();
    List<String> acuteWards =
        List.of(
            hospitalUnit(acute + "-A", "Akuttpost A " + place, acute).write(),
            hospitalUnit(acute + "-B", "Akuttpost B " + place, acute).write());
    District.Clinic adults = clinic("DPS" + number, place + " DPS", "PHV");
    if (number == 1) {
      reorganise(adults.ward(), "Subakuttpost " + place, acute);
    }
    return new District(
        adults,
        clinic("BUP" + number, "BUP " + place, "BUP"),
        clinic("RUS" + number, "Rusbehandling " + place, "TSB"),
        acuteWards,
        List.of(
            unit("KOM" + number + "-N", "Tildeling " + place + " nord", Generator.MUNICIPALITY)
                .write(),
            unit("KOM" + number + "-S", "Tildeling " + place + " sør", Generator.MUNICIPALITY)
                .write()),
        CheckDigits.organisation(10 + number),
        staff(4, "overlege:3 psykiater"),
        staff(8, "sykepleier:3 vernepleier spesialsykepleier"),
        staff(4, "saksbehandler"));
  }

  /** The ward lay elsewhere, under another name, until eight months before the extract ends. */
  private void reorganise(String ward, String formerName, String formerlyAbove) {
    story
        .row("enhetshistorikk")
        .set("enhet_id", ward)
        .set("til_dato", YearMonth.from(story.today()).minusMonths(8).atEndOfMonth())
        .set("navn", formerName)
        .set("overordnet_id", formerlyAbove)
        .write();
  }

  private District.Clinic clinic(String id, String name, String above) {
    hospitalUnit(id, name, above).write();
    return new District.Clinic(
        hospitalUnit(id + "-POL", name + " poliklinikk", id).write(),
        hospitalUnit(id + "-DOGN", name + " døgn", id).write());
  }

  private Line hospitalUnit(String id, String name, @Nullable String above) {
    units++;
    return unit(id, name, above).set("resh_id", 9_900_000 + units);
  }

  private Line unit(String id, String name, @Nullable String above) {
    return story.row("enhet").set("id", id).set("navn", name).set("overordnet_id", above);
  }

  private void contact(String unit, int type) {
    story
        .row("kontaktperson")
        .set("enhet_id", unit)
        .set("type", type)
        .set("navn", PersonNames.full(story.dice()))
        .set("telefon", PersonNames.telephone(story.dice()))
        .set("epost", "kontakt" + type + "@" + unit.toLowerCase(Locale.ROOT) + ".example")
        .write();
  }

  private List<String> staff(int count, String positions) {
    List<String> ids = new ArrayList<>();
    while (ids.size() < count) {
      ids.add(
          story
              .row("tjenesteyter")
              .set("navn", PersonNames.full(story.dice()))
              .set("stilling", story.dice().pick(positions))
              .write());
    }
    return ids;
  }
}
