package no.helserapport.generate;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The patient's situation at the start of addiction treatment (MBDS). */
final class SubstanceUse {
  private static final Map<String, String> SUBSTANCE_OF_DIAGNOSIS =
      Map.of("F10.2", "1", "F11.2", "3", "F12.2", "2", "F13.2", "8", "F14.2", "11");
  private static final String BIRTH_COUNTRIES = "1:86 2:3 3 4:3 5:3 6:2 7 99";

  private final Story story;
  private final Dice dice;

  SubstanceUse(Story story) {
    this.story = story;
    this.dice = story.dice();
  }

  void write(Course course, String episodeId, LocalDate day) {
    Patient patient = course.patient();
    int age = patient.age(day);
    Line situation =
        story.row("russituasjon").set("episode_id", episodeId).set("kartlagt_dato", day);
    substances(situation, course.diagnosis(), age);
    household(situation, age);
    history(situation);
    String pregnant = patient.male() ? null : dice.pick(age < 45 ? "2:17 1 9:2" : "2");
    situation
        .set("graviditet", pregnant)
        .set("uker_gravid", "1".equals(pregnant) ? dice.between(6, 34) : null)
        .draw("yrkesstatus", "1:12 2:4 3:2 4 9")
        .draw("utdanning", "1 2:8 3:6 4:3 5:2 6 9")
        .draw("hovedinntektskilde", "1:5 16:6 6:5 8:3 17:2 10")
        .draw("vedvarende_sykdom", "2:6 1:3 9")
        .draw("profesjonell_hjelp", "1:6 2:3 9")
        .draw("selvmordsforsok", "1:13 2:2 3:2 4 9:2")
        .draw("individuell_plan", "101:2 102:4 103:2 104 106")
        .write();
  }

  private void substances(Line situation, String diagnosis, int age) {
    Set<String> substances =
        new LinkedHashSet<>(List.of(SUBSTANCE_OF_DIAGNOSIS.getOrDefault(diagnosis, "10")));
    for (int more = dice.between(0, 3); more > 0; more--) {
      substances.add(dice.pick("1:8 2:9 8:6 7:2 10:5 11:3 3:2 19:2 20"));
    }
    Integer firstInjected = null;
    int rank = 0;
    for (String substance : substances) {
      String route = dice.pick(routes(substance));
      int debut = Math.min(age, 11 + dice.around(6, 0.5));
      firstInjected = route.equals("2") ? Integer.valueOf(debut) : firstInjected;
      rank++;
      beneath(situation, "rusmiddel")
          .set("rangering", rank)
          .set("type", substance)
          .draw("hyppighet", rank == 1 ? "6:9 5:3 4:4 3:2 1" : "2:4 3:4 4:3 6:2 1:2 9")
          .set("inntaksmate", route)
          .set("alder_forste_gang", debut)
          .set("ar_problematisk_bruk", dice.between(0, age - debut))
          .write();
    }
    situation
        .set("antall_rusmidler", rank)
        .draw("brukt_sproyter", firstInjected == null ? "2:9 9" : "1");
    situation.set("sproytebruk", 1);
    if (firstInjected != null) {
      situation.set("alder_forste_sproyte", firstInjected).draw("sproytebruk", "2:2 3:2 4:2 5:3");
      for (int virus = 1; virus <= 3; virus++) {
        beneath(situation, "blodsmitte")
            .set("virus", virus)
            .set("testet", 1)
            .draw("egen_kunnskap", "1:5 2")
            .write();
      }
      beneath(situation, "overdose")
          .draw("stoff", "2:4 4:2 3")
          .draw("antall", "1:3 2:3 3:2 4 5")
          .write();
    }
  }

  private void household(Line situation, int age) {
    boolean parent = age > 22 && age < 55 && dice.rarely("barn i boenheten", 6);
    boolean couple = dice.percent(30);
    String country = dice.pick(BIRTH_COUNTRIES);
    String housing = dice.pick(parent || couple ? "4:4 5" : "4:12 5:3 1:2 2 3 8");
    situation
        .set("boligforhold", housing)
        .draw("stabil_bosituasjon", housing.equals("4") ? "1" : "2:2 1")
        .set("samlivsstatus", couple ? 2 : 1)
        .draw("sivilstatus", couple ? "1:2 2" : "1:4 5")
        .set(
            "bor_sammen_med",
            parent ? (couple ? "2|5" : "5") : couple ? "2" : dice.pick("1:7 3 4:2"))
        .draw("antall_barn", parent ? "1:2 2" : "0:6 1:2 2")
        .set("fodeland", country)
        .draw("behov_for_tolk", country.equals("1") ? "2" : "2:4 1");
    if (parent) {
      beneath(situation, "barn_i_boenhet")
          .set("bosituasjon", 1)
          .draw("aldersgruppe", "1 2 3")
          .draw("tiltak", "1:3 2 3:2 9")
          .write();
    }
    for (int relation = 1; relation <= 2 && !country.equals("1"); relation++) {
      beneath(situation, "omsorgsperson")
          .set("relasjon", relation)
          .set("fodeland", country)
          .write();
    }
  }

  private void history(Line situation) {
    for (int type = 1; type <= 5; type++) {
      beneath(situation, "psykisk_vanske")
          .set("type", type)
          .draw("siste_fire_uker", type <= 2 ? "1:4 2:5 9" : "1 2:8 9")
          .draw("tidligere", "1:5 2:4 9")
          .write();
    }
    String earlier = dice.pick("8:7 1:2 2 3:4 4:2 5:4");
    beneath(situation, "tidligere_behandling")
        .set("type", earlier)
        .set("maneder_siden", earlier.equals("8") ? null : Math.min(60, dice.around(14, 0.8)))
        .write();
  }

  private Line beneath(Line situation, String table) {
    return story.row(table).set("russituasjon_id", situation.id());
  }

  private static String routes(String substance) {
    return switch (substance) {
      case "2" -> "3";
      case "3" -> "2:2 3";
      case "10" -> "2:2 4:2 1";
      case "11" -> "4";
      default -> "1";
    };
  }
}
