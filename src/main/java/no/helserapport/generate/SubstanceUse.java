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

  private final Story story;
  private final Dice dice;

  SubstanceUse(Story story) {
    this.story = story;
    this.dice = story.dice();
  }

  void write(Course course, String episodeId, LocalDate day) {
    Patient patient = course.patient();
    Set<String> substances =
        new LinkedHashSet<>(List.of(SUBSTANCE_OF_DIAGNOSIS.getOrDefault(course.diagnosis(), "10")));
    for (int more = dice.between(0, 3); more > 0; more--) {
      substances.add(dice.pick("1:8 2:9 8:6 7:2 10:5 11:3 3:2 19:2 20"));
    }
    Line situation = story.row("russituasjon");
    boolean injects = false;
    int rank = 0;
    for (String substance : substances) {
      String route = dice.pick(routes(substance));
      injects |= route.equals("2");
      rank++;
      story
          .row("rusmiddel")
          .set("russituasjon_id", situation.id())
          .set("rangering", rank)
          .set("type", substance)
          .set("hyppighet", dice.pick(rank == 1 ? "6:9 5:3 4:4 3:2 1" : "2:4 3:4 4:3 6:2 1:2 9"))
          .set("inntaksmate", route)
          .set("alder_forste_gang", Math.min(patient.age(day), 11 + dice.around(6, 0.5)))
          .write();
    }
    boolean fertile = !patient.male() && patient.age(day) < 45;
    situation
        .set("episode_id", episodeId)
        .set("kartlagt_dato", day)
        .set("boligforhold", dice.pick("4:12 5:3 1:2 2 3 8"))
        .set("yrkesstatus", dice.pick("1:12 2:4 3:2 4 9"))
        .set("graviditet", fertile ? dice.pick("2:17 1 9:2") : patient.male() ? null : "2")
        .set("brukt_sproyter", injects ? "1" : dice.pick("2:8 1 9"))
        .write();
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
