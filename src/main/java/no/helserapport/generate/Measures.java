package no.helserapport.generate;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Restraint, skjerming, treatment without consent and the lesser decisions during a stay. */
final class Measures {
  private static final List<String> RESTRAINT_TEXTS =
      List.of(
          "Pasienten slo mot personalet. Samtale og tilbud om skjerming førte ikke fram.",
          "Pasienten forsøkte å skade seg selv. Lempeligere midler var åpenbart utilstrekkelige.",
          "Økende uro gjennom vakten, kastet inventar og truet medpasienter. Avledning ble forsøkt.");

  private final Story story;
  private final Dice dice;
  private final GeneratedDecisions decisions;

  Measures(Story story, GeneratedDecisions decisions) {
    this.story = story;
    this.dice = story.dice();
    this.decisions = decisions;
  }

  void write(LegalBasis basis, Stay stay) {
    ZonedDateTime start = basis.start();
    ZonedDateTime end = Story.earliest(basis.end(), stay.end()).minusMinutes(20);
    boolean compulsory = basis.isCompulsory();
    if (dice.percent(compulsory ? 36 : 1)) {
      skjerming(basis, start.plusMinutes(dice.between(20, 300)), end);
    }
    if (dice.percent(compulsory ? 25 : 1)) {
      ZonedDateTime time = start.plusMinutes(dice.around(240, 1.0));
      // A few patients account for most of the restraint.
      for (int left = Math.min(25, dice.around(3, 0.9));
          left > 0 && fits(time.plusHours(16), end);
          left--) {
        time = restraint(basis, time).plusMinutes(720L + dice.around(1200, 1.0));
      }
    }
    if (basis.isTph() && dice.percent(45)) {
      treatment(basis, story.officeHours(start.toLocalDate().plusDays(dice.between(6, 9))), end);
    }
    ZonedDateTime emergency = story.officeHours(start.toLocalDate().plusDays(2));
    if (basis.isTph() && fits(emergency.plusHours(1), end) && dice.rarely("ECT på nødrett", 15)) {
      decisions
          .numbered(basis, "N11", emergency)
          .set("iverksatt_tid", emergency)
          .set("opphort_tid", emergency.plusMinutes(30))
          .set("begrunnelse_tekst", "Livstruende katatoni; annen behandling var forsøkt.")
          .write();
    }
    ZonedDateTime time = start.plusHours(dice.around(20, 0.8));
    if (compulsory && fits(time, end) && dice.percent(20)) {
      boolean secure = stay.ward().equals(GeneratedOrganisation.SECURE_WARD);
      String type =
          dice.pick(
              secure ? "V46:2 V48" : basis.isTph() ? "V41:2 V42 V43:5 V44:3 V45:2" : "V43:5 V44:3");
      decisions
          .numbered(basis, type, time)
          .set("iverksatt_tid", time)
          .set("gyldig_til_tid", type.equals("V41") || type.equals("V48") ? time.plusDays(7) : null)
          .set("ettersamtale_dato", talkAfter(time))
          .set("begrunnelse_tekst", "Begrunnet mistanke om rusmidler eller farlige gjenstander.")
          .write();
    }
  }

  private boolean fits(ZonedDateTime time, ZonedDateTime end) {
    return time.isBefore(end) && story.isPast(time);
  }

  /** Gives the time at which it was over. */
  private ZonedDateTime restraint(LegalBasis basis, ZonedDateTime start) {
    boolean child = basis.course().patient().age(start.toLocalDate()) < 16;
    String type = dice.pick(child ? "T41:6 T31" : "T11:26 T12:2 T21:8 T31:20 T41:44");
    ZonedDateTime end = start.plusMinutes(minutes(type));
    ZonedDateTime written = end.plusMinutes(dice.between(5, 60));
    String status =
        dice.rarely("utkast", 60) ? "11" : dice.rarely("fjernet", 200) ? dice.pick("81 83") : null;
    Line row =
        status == null
            ? decisions.numbered(basis, type, written)
            : decisions.unnumbered(basis, type, written);
    boolean unended = !type.equals("T31") && dice.rarely("uten slutt", 120);
    row.set("status", status)
        .set("iverksatt_tid", start)
        .set("opphort_tid", unended || type.equals("T31") ? null : end)
        .set(
            "begrunnelse",
            dice.rarely("uten begrunnelse", 90)
                ? null
                : dice.pick("SANDR:9 SSELV:6 SANDR|SSELV:3 SANDR|STING:2"))
        .set("begrunnelse_tekst", dice.among(RESTRAINT_TEXTS))
        .set("lempeligere_midler", "Samtale, avledning og tilbud om legemidler.")
        .set("ettersamtale_dato", talkAfter(end))
        .set("sperret", dice.rarely("sperret vedtak", 300));
    if (!type.equals("T31") && dice.percent(30)) {
      boolean told = !dice.rarely("ansvarlig ikke informert", 30);
      row.set("hastevedtak", true)
          .set("hastevedtak_tid", start)
          .set("hastevedtak_oppfolging", told ? dice.pick("PDV:2 KVE") : null)
          .set("hastevedtak_av_id", dice.among(basis.district().nurses()))
          .set("ansvarlig_informert_tid", told ? start.plusMinutes(dice.between(5, 45)) : null)
          .set("opprettholdt", told);
    }
    String id = row.write();
    if (status == null && !unended && type.startsWith("T1")) {
      int number = 1;
      for (ZonedDateTime time = start;
          time.isBefore(end);
          time = time.plusMinutes(dice.between(60, 120))) {
        decisions
            .logEntry(basis, id, number, time)
            .set("endring", number == 1 ? "01" : "11")
            .write();
        number++;
      }
      decisions.logEntry(basis, id, number, end).set("endring", "91").write();
    }
    if (status == null) {
      decisions.inform(id, written);
      decisions.complaint(id, type, written, end, 7);
    }
    return written;
  }

  /** The day on which the patient was offered a talk about the measure, as most are. */
  private @Nullable LocalDate talkAfter(ZonedDateTime end) {
    return dice.rarely("uten ettersamtale", 40)
        ? null
        : story.ifPast(end.toLocalDate().plusDays(dice.between(1, 5)));
  }

  private int minutes(String type) {
    return switch (type) {
      case "T11", "T12" ->
          dice.rarely("lang beltelegging", 14)
              ? dice.between(490, 840)
              : Math.min(470, dice.around(150, 0.7));
      case "T21" ->
          dice.rarely("lang isolering", 12)
              ? dice.between(125, 200)
              : Math.min(118, dice.around(45, 0.6));
      case "T41" -> dice.between(2, 25);
      default -> 0;
    };
  }

  private void skjerming(LegalBasis basis, ZonedDateTime start, ZonedDateTime limit) {
    if (!fits(start, limit)) {
      return;
    }
    ZonedDateTime validTo =
        start.plusDays(dice.rarely("lang skjerming", 40) ? 21 : dice.percent(60) ? 14 : 7);
    ZonedDateTime end =
        Story.earliest(Story.earliest(start.plusHours(dice.around(80, 0.8)), validTo), limit);
    String type = dice.pick(basis.isCompulsory() ? "S01:6 S11:2 S21:2" : "S11 S21");
    String id =
        decisions
            .numbered(basis, type, start)
            .set("iverksatt_tid", start)
            .set("opphort_tid", story.ifPast(end))
            .set("gyldig_til_tid", validTo)
            .set("begrunnelse", dice.pick("BEGR:5 APAS:3 APAS|BEGR:2"))
            .set("ettersamtale_dato", talkAfter(end))
            .set("utlosende_arsak", dice.pick("PSYTI:5 UTAGE:3 PSYTI|UTAGE:2"))
            .set(
                "begrunnelse_tekst",
                "Pasienten er sterkt preget av inntrykk i fellesmiljøet og trenger ro.")
            .write();
    int number = 1;
    for (ZonedDateTime time = start; fits(time, end); number++) {
      ZonedDateTime pause = Story.earliest(time.plusHours(dice.between(18, 70)), end);
      decisions
          .logEntry(basis, id, number, time)
          .set("slutt_tid", story.ifPast(pause))
          .set("avsluttet", story.isPast(pause) && pause.equals(end))
          .write();
      time = pause.plusHours(2).isBefore(end) ? pause.plusHours(1) : pause;
    }
    decisions.inform(id, start);
    decisions.complaint(id, type, start, end, 10);
  }

  private void treatment(LegalBasis basis, ZonedDateTime decided, ZonedDateTime limit) {
    ZonedDateTime start =
        decided.plusHours(dice.rarely("behandling for tidlig", 30) ? 20 : dice.between(49, 54));
    if (!fits(start, limit)) {
      return;
    }
    String type = dice.rarely("ernæring", 20) ? "B31" : "B21";
    ZonedDateTime validTo = decided.plusDays(type.equals("B21") ? 84 : 21);
    ZonedDateTime end = Story.earliest(validTo, limit);
    String id =
        decisions
            .numbered(basis, type, decided)
            .set("iverksatt_tid", start)
            .set("opphort_tid", story.ifPast(end))
            .set("gyldig_til_tid", validTo)
            .set("begrunnelse", dice.pick("HEBE:3 UVFO HEBE|UVFO"))
            .set(
                "begrunnelse_tekst",
                "Pasienten mangler samtykkekompetanse, og frivillig behandling er forsøkt.")
            .set("pasient_informert_tid", decided)
            .set("ettersamtale_dato", talkAfter(end))
            .set("oppstartsforutsetning", "PI48")
            .set("observasjonstid", type.equals("B21") ? "O5D" : null)
            .set("samtykkekompetanse", "MASK")
            .set("frivillighet", "FORS")
            .set("legeundersokelse_dato", decided.toLocalDate())
            .set("planlagt_start_dato", start.toLocalDate())
            .set("samrad_med_id", dice.among(basis.district().nurses()))
            .write();
    List<String> drug =
        dice.among(
            List.of(
                List.of("Olanzapin", "210 mg"),
                List.of("Aripiprazol", "400 mg"),
                List.of("Zuklopentiksol", "200 mg")));
    if (type.equals("B21")) {
      story
          .row("forskrivning")
          .set("vedtak_id", id)
          .set("legemiddel", drug.get(0))
          .set("dose", drug.get(1) + " hver 14. dag")
          .set("administrasjonsform", "Depotinjeksjon")
          .set("depot", true)
          .write();
    }
    decisions.inform(id, decided);
    int number = 1;
    for (ZonedDateTime time = start;
        fits(time, end);
        time = time.plusDays(type.equals("B21") ? 14 : 2)) {
      Line entry = decisions.logEntry(basis, id, number++, time);
      if (type.equals("B21")) {
        entry
            .set("legemiddel", drug.get(0))
            .set("dose", drug.get(1))
            .set("administrasjonsform", "Depotinjeksjon");
      }
      entry.write();
    }
    decisions.complaint(id, type, decided, end, 25);
  }
}
