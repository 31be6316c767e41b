package no.helserapport.generate;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applications, services, function scores and diagnoses in municipal care. */
final class MunicipalCare {
  private static final String SERVICES_FOR_OLD = "15:28 1:20 6:16 5:6 4:5 18:6 19:7 27:3 20:2";
  private static final String SERVICES_FOR_YOUNG = "15:24 2:14 9:14 1:9 4:6 3:4 7:5 8:4 11:5 29:4";
  private static final Set<String> SHORT_STAYS = Set.of("8", "18", "19", "20");
  private static final Map<String, Integer> MEDIAN_HOURS =
      Map.of(
          "17", 12, "22", 24, "1", 1, "2", 6, "3", 36, "4", 10, "7", 12, "9", 3, "11", 9, "15", 3);
  private static final int FUNCTION_VARIABLES = 20;
  private static final String HOME_NURSING = "HSP";

  private final Story story;
  private final Dice dice;
  private final Household household;

  MunicipalCare(Story story) {
    this.story = story;
    this.dice = story.dice();
    household = new Household(story);
  }

  /** The municipality's own service types, and equal weights for its measure of need. */
  static void writeRegisters(Story story) {
    story
        .row("lokal_tjeneste")
        .set("id", HOME_NURSING)
        .set("navn", "Hjemmesykepleie")
        .set("tjenestetype", 15)
        .write();
    for (int variable = 1; variable <= FUNCTION_VARIABLES; variable++) {
      story.row("bistandsvekt").set("variabel", variable).set("vekt", 1).write();
    }
  }

  void write(Patient patient, LocalDate firstDay) {
    String office = dice.among(patient.district().offices());
    LocalDate lastDay = patient.died() == null ? story.today() : patient.died().minusDays(70);
    boolean old = patient.age(firstDay) >= 67;
    Set<String> types = new HashSet<>();
    LocalDate day = firstDay;
    do {
      boolean nursingHome = old && !types.isEmpty() && dice.percent(14);
      String type = nursingHome ? "21" : dice.pick(old ? SERVICES_FOR_OLD : SERVICES_FOR_YOUNG);
      if (types.add(type)) {
        apply(patient, office, type, day);
      }
      day = day.plusDays(dice.around(80, 0.9));
    } while (!day.isAfter(lastDay) && !types.contains("21") && dice.percent(58));
    if (old && !types.contains("21") && dice.rarely("øyeblikkelig hjelp", 4)) {
      emergencyStay(patient, office, firstDay);
    }
    household.write(patient, firstDay);
    int need = dice.between(1, 4);
    for (day = firstDay; !day.isAfter(lastDay); day = day.plusDays(dice.between(330, 600))) {
      assess(patient, day, need);
      need += old ? dice.between(0, 1) : 0;
    }
    Stream.generate(() -> Pathway.MUNICIPAL.drawDiagnosis(dice))
        .limit(dice.between(0, 3))
        .distinct()
        .forEach(
            code ->
                story
                    .row("diagnose")
                    .set("pasient_id", patient.id())
                    .set("kodeverk", "ICPC-2")
                    .set("kode", code)
                    .set("fra_dato", firstDay)
                    .set("til_dato", patient.died())
                    .write());
  }

  /** A few days that nobody applied for, and that often lead to the first application. */
  private void emergencyStay(Patient patient, String office, LocalDate lastDay) {
    LocalDate start = lastDay.minusDays(Math.min(7, dice.around(3, 0.5)));
    story
        .row("tjeneste")
        .set("pasient_id", patient.id())
        .set("enhet_id", office)
        .set("tjenestetype", 25)
        .set("vedtak_dato", start)
        .set("start_dato", start)
        .set("slutt_dato", lastDay)
        .set("institusjon_orgnr", patient.district().nursingHomeOrgnr())
        .write();
  }

  private void apply(Patient patient, String office, String type, LocalDate received) {
    Integer hours = hours(type);
    Line application =
        story
            .row("soknad")
            .set("pasient_id", patient.id())
            .set("enhet_id", office)
            .set("tjenestetype", type)
            .set("mottatt_dato", received)
            .set("saksbehandler_id", dice.among(patient.district().caseworkers()))
            .set("frist", received.plusDays(28))
            .set("omfang_sokt", hours)
            .set("lokal_tjenestetype", type.equals("15") ? HOME_NURSING : null);
    boolean forgotten = patient.died() == null && dice.rarely("restanse", 25);
    LocalDate decided =
        story.weekday(
            received.plusDays(
                forgotten ? dice.between(90, 500) : Math.min(55, dice.around(13, 0.7))));
    if (story.isPast(decided)) {
      boolean granted = dice.percent(87);
      application.set("vedtak_dato", decided).set("utfall", granted ? "innvilget" : "avslatt");
      if (granted) {
        grant(patient, office, application, type, hours, decided);
      } else if (dice.rarely("søknadsklage", 4)) {
        complain(application.id(), decided);
      }
    }
    application.write();
  }

  private void grant(
      Patient patient,
      String office,
      Line application,
      String appliedFor,
      @Nullable Integer hoursAppliedFor,
      LocalDate decided) {
    String type = appliedFor;
    Integer hours = hoursAppliedFor;
    if ((type.equals("21") || type.equals("3")) && dice.rarely("annen tjeneste", 4)) {
      type = type.equals("21") ? "22" : "17";
      hours = hours(type);
      application.set("innvilget_tjenestetype", type);
    } else if (hours != null && dice.percent(25)) {
      hours = Math.max(1, hours * 2 / 3);
    }
    boolean shortStay = SHORT_STAYS.contains(type);
    LocalDate start =
        decided.plusDays(
            dice.rarely("venter på tjeneste", 20) ? dice.between(40, 300) : dice.between(0, 10));
    LocalDate end = start.plusDays(shortStay ? dice.around(15, 0.5) : dice.around(600, 1.0));
    if (patient.died() != null && end.isAfter(patient.died())) {
      end = patient.died();
      start = start.isAfter(end) ? decided : start;
    }
    application
        .set("omfang_innvilget", hours)
        .set("etter_klage", dice.rarely("etter klage", 50))
        .set("fornyes_dato", shortStay ? null : decided.plusYears(1));
    story
        .row("tjeneste")
        .set("pasient_id", patient.id())
        .set("enhet_id", office)
        .set("tjenestetype", type)
        .set("soknad_id", application.id())
        .set("vedtak_dato", decided)
        .set("start_dato", story.ifPast(start))
        .set("slutt_dato", story.ifPast(end))
        .set("timer_per_uke", hours)
        .set("rullerende", type.equals("8") ? dice.pick("1 2") : null)
        .set(
            "institusjon_orgnr",
            shortStay || Set.of("17", "21", "22").contains(type)
                ? patient.district().nursingHomeOrgnr()
                : null)
        .set("lokal_tjenestetype", type.equals("15") ? HOME_NURSING : null)
        .write();
    if (type.equals("21") && story.isPast(start)) {
      household.moveIn(patient, start, end);
    }
  }

  private void complain(String applicationId, LocalDate decided) {
    LocalDate received = decided.plusDays(dice.between(3, 25));
    LocalDate answered = received.plusDays(dice.around(50, 0.5));
    if (story.isPast(received)) {
      Line row =
          story.row("soknadsklage").set("soknad_id", applicationId).set("mottatt_dato", received);
      if (story.isPast(answered)) {
        row.set("besvart_dato", answered)
            .set("utfall_saksbehandler", "avslatt")
            .draw("utfall_statsforvalter", "avslatt:3 innvilget");
      }
      row.write();
    }
  }

  private @Nullable Integer hours(String type) {
    Integer median = MEDIAN_HOURS.get(type);
    return median == null ? null : Math.min(120, dice.around(median, 0.6));
  }

  private void assess(Patient patient, LocalDate day, int need) {
    String assessor = dice.among(patient.district().caseworkers());
    for (int variable = 1; variable <= FUNCTION_VARIABLES; variable++) {
      int score = Math.max(1, Math.min(5, need + dice.between(-2, 1)));
      story
          .row("funksjon")
          .set("pasient_id", patient.id())
          .set("dato", day)
          .set("variabel", variable)
          .set("verdi", dice.percent(3) ? 9 : score)
          .set("vurdert_av_id", assessor)
          .write();
    }
  }
}
