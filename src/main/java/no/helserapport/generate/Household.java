package no.helserapport.generate;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/** What a municipality records about a user besides applications and services. */
final class Household {
  private static final List<String> AIDS =
      List.of("Rullator", "Dusjstol", "Toalettforhøyer", "Rullestol", "Sykeseng", "Krykker");

  private final Story story;
  private final Dice dice;

  Household(Story story) {
    this.story = story;
    this.dice = story.dice();
  }

  void write(Patient patient, LocalDate day) {
    int age = patient.age(day);
    facts(patient, day, age);
    String caseworker = dice.among(patient.district().caseworkers());
    for (String type : List.of("I", "K", "R")) {
      if (dice.percent(80)) {
        about(patient, "gitt_informasjon")
            .set("type", type)
            .set("dato", day)
            .draw("form", "skriftlig:3 muntlig")
            .set("gitt_av_id", caseworker)
            .write();
      }
    }
    if (dice.rarely("tilbud", 4)) {
      about(patient, "gitt_tilbud")
          .draw("type", "Influensavaksine Tannhelse Hjemmebesøk")
          .set("dato", day)
          .set("form", "muntlig")
          .set("gitt_av_id", caseworker)
          .write();
    }
    if (dice.percent(88)) {
      String relation =
          dice.pick(age < 40 ? "MO:2 FA" : age < 67 ? "EF:2 SI BR" : "DA:4 SO:3 EF:2");
      about(patient, "parorende")
          .set(
              "navn",
              PersonNames.given(dice, Set.of("FA", "BR", "SO").contains(relation))
                  + " "
                  + PersonNames.family(dice))
          .set("relasjon", relation)
          .set("naermeste", true)
          .set("adresse", PersonNames.address(dice))
          .set("telefon_privat", PersonNames.telephone(dice))
          .write();
    }
    if (dice.rarely("hjelpemiddel", 3)) {
      aid(patient, day);
    }
  }

  /** A long-term stay, with the yearly status that most residents get. */
  void moveIn(Patient patient, LocalDate start, LocalDate end) {
    about(patient, "dogntilbud")
        .set("institusjon_orgnr", patient.district().nursingHomeOrgnr())
        .set("fra_dato", start)
        .set("til_dato", story.ifPast(end))
        .write();
    for (LocalDate day = start.plusDays(dice.between(5, 30));
        story.isPast(day) && day.isBefore(end);
        day = day.plusDays(dice.between(320, 360))) {
      if (dice.percent(80)) {
        about(patient, "arsstatus")
            .set("dato", day)
            .set("registrert_av_id", dice.among(patient.district().nurses()))
            .write();
      }
    }
  }

  private void facts(Patient patient, LocalDate day, int age) {
    Line row =
        about(patient, "personopplysning")
            .set("fra_dato", day)
            .set("endret_dato", day)
            .draw("sivilstand", age < 30 ? "1" : age < 67 ? "1:5 2:3 4:2" : "3:4 2:4 1 4")
            .draw("boligtype", "1:15 2:2 3:3")
            .draw("husstand", "1:5 2:4 3")
            .draw("omsorg_barn", age > 25 && age < 55 ? "2:4 1" : "2")
            .draw("privat_hjelp", "6:5 1:2 2:2 3 4 5:2")
            .draw("bolig_tilrettelagt", "1:2 2")
            .draw("individuell_plan", "4:6 1:2 2 3")
            .draw("koordinator", "14:3 11 12 13")
            .set("vurdert_lege_dato", dice.percent(70) ? day : null);
    for (String measure : List.of("legemiddelgjennomgang", "ernaering_kartlagt")) {
      boolean done = dice.percent(45);
      row.set(measure, done ? 1 : 2).set(measure + "_dato", done ? day : null);
    }
    row.write();
  }

  private void aid(Patient patient, LocalDate needed) {
    boolean shortTerm = dice.percent(50);
    LocalDate lent = needed.plusDays(dice.between(1, 30));
    Line row =
        about(patient, "hjelpemiddel")
            .set("type", dice.among(AIDS))
            .set("behov_dato", needed)
            .set("varighet", shortTerm ? "korttid" : "langtid");
    if (story.isPast(lent) && dice.percent(85)) {
      row.set("utlevert_dato", lent)
          .set("antall", 1)
          .set(
              "innlevert_dato",
              shortTerm ? story.ifPast(lent.plusDays(dice.between(20, 85))) : patient.died());
    }
    row.write();
  }

  private Line about(Patient patient, String table) {
    return story.row(table).set("pasient_id", patient.id());
  }
}
