package no.helserapport.generate;

import java.time.LocalDate;
import java.time.ZonedDateTime;

/** Contacts and ward stays, with their diagnoses and procedures. */
final class GeneratedEpisodes {
  private static final String SECOND_DIAGNOSES =
      "F41.1:4 F10.1:3 F12.1:2 F51.0:2 E66.9 I10 E11.9 Z56.0 Z63.0";

  private final Story story;
  private final Dice dice;
  private final NprDetails details;

  /** How a patient comes to a ward. */
  enum Arrival {
    ACUTE,
    PLANNED,
    TRANSFER
  }

  GeneratedEpisodes(Story story) {
    this.story = story;
    this.dice = story.dice();
    details = new NprDetails(story);
  }

  /** A series of contacts, as far as it has come; gives the day on which it ends. */
  LocalDate contacts(Course course, String unit, LocalDate first, int count) {
    LocalDate day = story.weekday(first);
    for (int i = 0; i < count && story.isPast(day); i++) {
      contact(course, unit, day, false);
      day = story.weekday(day.plusDays(dice.around(11, 0.5)));
    }
    return day;
  }

  String contact(Course course, String unit, LocalDate day, boolean first) {
    ZonedDateTime start = story.officeHours(day);
    String type = first ? "1" : dice.pick("1:13 2:68 3:9 5:10");
    Line row =
        episode(course, unit, "kontakt", start)
            .set("ut_tid", start.plusMinutes(15L * dice.between(2, 6)))
            .set("omsorgsniva", 3)
            .set("hastegrad", 4)
            .draw("sted_aktivitet", "1:22 4:2 5")
            .set("kontakttype", type)
            .set("fra_sted", 1)
            .set("til_sted", 1)
            .set("uttilstand", 1);
    details.contact(course, row, start, type);
    String id = row.write();
    diagnose(course, id);
    if (first || dice.percent(8)) {
      String service =
          first
              ? story
                  .row("utfort_tjeneste")
                  .set("episode_id", id)
                  .set("start_tid", start)
                  .set("utforende_enhet_id", unit)
                  .write()
              : null;
      story
          .row("prosedyre")
          .set("utfort_tjeneste_id", service)
          .set("episode_id", id)
          .set("kodeverk", "M")
          .set("kode", first ? "IAAB00" : dice.pick("IBAB00:3 IBAA00 IEAA00"))
          .set("start_tid", start)
          .write();
    }
    if (dice.rarely("samarbeidsmøte", 25)) {
      story
          .row("samarbeidspart")
          .set("episode_id", id)
          .draw("tjeneste", "120:3 121 125 140")
          .write();
    }
    return id;
  }

  Stay stay(
      Course course,
      String ward,
      ZonedDateTime start,
      int days,
      Arrival arrival,
      boolean transferred) {
    ZonedDateTime end = story.officeHours(start.toLocalDate().plusDays(days));
    Line row =
        episode(course, ward, "opphold", start)
            .set("omsorgsniva", 1)
            .set("hastegrad", arrival == Arrival.ACUTE ? 1 : 4)
            .set("fra_sted", arrival == Arrival.TRANSFER ? "8" : dice.pick("1:19 7"));
    if (story.isPast(end)) {
      row.set("ut_tid", end)
          .set("uttilstand", 1)
          .set("til_sted", transferred ? "8" : dice.pick("1:19 11"));
      if (!transferred) {
        discharge(row, end.toLocalDate(), days);
      }
    }
    details.stay(row, ward, start, end);
    diagnose(course, row.write());
    Stay stay = new Stay(course, ward, start, end);
    story.capacity().occupy(story, stay);
    return stay;
  }

  private void discharge(Line row, LocalDate day, int days) {
    if (days > 10 && dice.percent(10)) {
      row.set("utskrivningsklar_dato", day.minusDays(dice.between(1, 9)));
    }
    if (dice.percent(3)) {
      row.set("epikrise_samtykke", 4);
    } else {
      int delay = dice.percent(62) ? dice.between(0, 1) : dice.around(5, 0.8);
      row.set("epikrise_samtykke", 1).set("epikrise_dato", story.ifPast(day.plusDays(delay)));
    }
  }

  private Line episode(Course course, String unit, String type, ZonedDateTime start) {
    return story
        .row("episode")
        .set("pasient_id", course.recordId())
        .set("enhet_id", unit)
        .set("henvisning_id", course.referralId())
        .set("type", type)
        .set("inn_tid", start)
        .set("inntilstand", 1)
        .set("fagomrade", course.pathway().fagomrade())
        .set(
            "behandlingsniva",
            course.pathway() != Pathway.ADDICTION ? null : type.equals("kontakt") ? "4" : "2")
        .set("debitor", 1);
  }

  private void diagnose(Course course, String episodeId) {
    condition(episodeId, 1)
        .set("kode", course.diagnosis())
        .set("akse", course.pathway() == Pathway.CHILD ? "1" : null)
        .write();
    if (course.pathway() != Pathway.CHILD && dice.percent(15)) {
      String second = dice.pick(SECOND_DIAGNOSES);
      if (!second.equals(course.diagnosis())) {
        condition(episodeId, 2).set("kode", second).write();
      }
    }
  }

  private Line condition(String episodeId, int rank) {
    return story.row("tilstand").set("episode_id", episodeId).set("rekkefolge", rank);
  }
}
