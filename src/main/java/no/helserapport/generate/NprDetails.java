package no.helserapport.generate;

import java.time.LocalDate;
import java.time.ZonedDateTime;

/** What NPR asks about referrals and episodes beyond their dates, units and diagnoses. */
final class NprDetails {
  private final Story story;
  private final Dice dice;

  NprDetails(Story story) {
    this.story = story;
    this.dice = story.dice();
  }

  /** For a referral that has yet to be written. */
  void referral(Course course, Line referral, LocalDate received) {
    referral.set("debitor", 1).draw("kommunal_tjeneste", "2:6 1:2 9");
    if (dice.rarely("henvisningstilstand", 4)) {
      beneath(course, "henvisningstilstand")
          .set("rekkefolge", 1)
          .set("kode", course.diagnosis())
          .write();
    }
    if (course.pathway() == Pathway.CHILD) {
      child(course, received);
    } else if (dice.rarely("pasienttilstand", 5)) {
      beneath(course, "pasienttilstand")
          .draw("bor_alene", "1 2:2")
          .draw("egne_barn", "1 2:3")
          .write();
    }
    if (dice.rarely("individuell plan", 12)) {
      story
          .row("individuell_plan")
          .set("pasient_id", course.recordId())
          .set("dato", received)
          .draw("planstatus", "101:3 103 105")
          .write();
    }
  }

  /** The first appointment of a patient who has been given the right to care. */
  void appointment(Course course, LocalDate assessed, LocalDate day) {
    Line planned =
        beneath(course, "planlagt_episode")
            .set("opprettet_tid", story.officeHours(assessed))
            .set("planlagt_tid", story.officeHours(day))
            .set("varslet_dato", assessed);
    if (story.isPast(day)) {
      planned.set("lukkekode", "AA10").set("lukket_dato", day);
    }
    planned.write();
  }

  /** For a contact that has yet to be written, with its type in list 8432. */
  void contact(Course course, Line contact, ZonedDateTime start, String type) {
    if (type.equals("5")) {
      contact.draw("indirekte_aktivitet", "2:2 7:3 22");
    } else {
      contact.draw("aktivitet", "1:12 3:2 4");
    }
    in(contact, "helseperson").draw("kategori", "4:5 1:2 2:2 5").set("rolle", 1).write();
    if (dice.rarely("ikke møtt", 12)) {
      ZonedDateTime missed = start.minusDays(1);
      beneath(course, "planlagt_episode")
          .set("planlagt_tid", missed)
          .set("omsorgsniva", 3)
          .set("lukkekode", "FP10")
          .set("lukket_dato", missed.toLocalDate())
          .write();
    }
    if (dice.rarely("takst", 30)) {
      in(contact, "takst").set("nummer", "201b").set("forskrift", "PO").write();
    }
    if (dice.rarely("måling", 30)) {
      in(contact, "maling")
          .set("tid", start)
          .set("type", "HoNOSsamlet")
          .set("verdi", dice.between(4, 24))
          .write();
    }
  }

  /** For a stay, whose end may lie ahead. */
  void stay(Line stay, String ward, ZonedDateTime start, ZonedDateTime end) {
    if (dice.rarely("postopphold", 10)) {
      in(stay, "postopphold")
          .set("post_id", ward)
          .set("inn_tid", start)
          .set("ut_tid", story.ifPast(end))
          .write();
    }
    if (dice.rarely("varsel om innleggelse", 10)) {
      in(stay, "episodetidspunkt").set("type", 1).set("tid", start).write();
    }
    ZonedDateTime leave = story.officeHours(start.toLocalDate().plusDays(dice.between(6, 12)));
    ZonedDateTime back = leave.plusDays(dice.between(1, 3));
    if (story.isPast(leave) && back.isBefore(end) && dice.rarely("permisjon", 3)) {
      in(stay, "permisjon")
          .set("fra_tid", leave)
          .set("til_tid", story.ifPast(back))
          .set("type", 1)
          .write();
    }
  }

  private void child(Course course, LocalDate received) {
    beneath(course, "henvisningsgrunn")
        .set("rekkefolge", 1)
        .draw("barnet", "4:5 7:3 10:3 2:2 9 14")
        .write();
    beneath(course, "pasienttilstand").draw("omsorgssituasjon", "1:6 2:2 3:2 6").write();
    if (dice.rarely("barnevern", 6)) {
      beneath(course, "barnevern").draw("rolle", "3 4:3 7").set("dato", received).write();
    }
    story
        .row("foresatt")
        .set("pasient_id", course.recordId())
        .draw("relasjon", "1:3 2:2")
        .set("registrert_tid", story.officeHours(received))
        .set("samtykkekompetanse", 1)
        .set("foreldrerett", 1)
        .write();
  }

  private Line beneath(Course course, String table) {
    return story.row(table).set("henvisning_id", course.referralId());
  }

  private Line in(Line episode, String table) {
    return story.row(table).set("episode_id", episode.id());
  }
}
