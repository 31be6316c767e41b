package no.helserapport.generate;

import java.time.LocalDate;
import java.time.ZonedDateTime;

/** Decisions and holding during a stay for addiction treatment. */
final class AddictionWard {
  private final Story story;
  private final Dice dice;

  AddictionWard(Story story) {
    this.story = story;
    this.dice = story.dice();
  }

  void write(Stay stay) {
    boolean againstWill = dice.rarely("tilbakehold uten samtykke", 14);
    if (againstWill) {
      hold(
          stay,
          !stay.course().patient().male()
                  && stay.course().patient().age(stay.start().toLocalDate()) < 42
                  && dice.percent(40)
              ? "LP7.4"
              : "LP7.2",
          90);
    } else if (dice.rarely("tilbakehold etter samtykke", 12)) {
      hold(stay, "LP7.6", 21);
    }
    decide(stay, againstWill);
  }

  private void hold(Stay stay, String hjemmel, int mostDays) {
    ZonedDateTime end = Story.earliest(stay.end(), stay.start().plusDays(mostDays - 1L));
    story
        .row("rettslig_grunnlag")
        .set("pasient_id", stay.course().recordId())
        .set("enhet_id", stay.ward())
        .set("hjemmel", hjemmel)
        .set("fra_tid", stay.start())
        .set("til_tid", story.ifPast(end))
        .set("dognopphold", "MD")
        .set("grunnlag_status", story.isPast(end) ? "41" : "01")
        .write();
  }

  /** Only a patient held against their will can be tested without consent. */
  private void decide(Stay stay, boolean againstWill) {
    ZonedDateTime time = stay.start().plusHours(dice.around(100, 0.8));
    if (!time.plusHours(1).isBefore(stay.end())
        || !story.isPast(time.plusHours(1))
        || !dice.rarely("rusvedtak", 3)) {
      return;
    }
    String type = dice.pick(againstWill ? "TEST:3 BESOK" : "VISITASJON:4 BESLAG:3 BESOK HOLDING");
    String id =
        story
            .row("rusvedtak")
            .set("pasient_id", stay.course().recordId())
            .set("enhet_id", stay.ward())
            .set("type", type)
            .set("vedtatt_tid", time)
            .set("iverksatt_tid", time)
            .set("opphort_tid", type.equals("BESOK") ? null : time.plusMinutes(dice.between(5, 30)))
            .set("gyldig_til_tid", type.equals("BESOK") ? time.plusDays(7) : null)
            .set("besluttet_av_id", dice.among(stay.course().patient().district().doctors()))
            .set(
                "begrunnelse_tekst",
                type.equals("HOLDING")
                    ? "Nærliggende fare for skade på andre."
                    : "Begrunnet mistanke om rusmidler på avdelingen.")
            .set("pasient_informert_tid", time)
            .draw("parorende_info", "PI1:2 IS1")
            .write();
    ZonedDateTime complained = time.plusHours(dice.between(5, 70));
    if (story.isPast(complained) && dice.rarely("rusklage", 8)) {
      LocalDate settled = story.ifPast(complained.toLocalDate().plusDays(dice.between(7, 30)));
      story
          .row("rusklage")
          .set("rusvedtak_id", id)
          .set("framsatt_tid", complained)
          .set("framsatt_av", "PAS")
          .draw("klagestatus", settled == null ? "KIB" : "BIM:4 BME")
          .set("avgjort_dato", settled)
          .write();
    }
  }
}
