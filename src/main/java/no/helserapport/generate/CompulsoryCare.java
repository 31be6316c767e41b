package no.helserapport.generate;

import java.time.LocalDate;
import java.time.ZonedDateTime;

/** The legal basis of each admission in psykisk helsevern, and the decisions that change it. */
final class CompulsoryCare {
  private final Story story;
  private final Dice dice;
  private final GeneratedDecisions decisions;
  private final Measures measures;
  private final CareAtHome careAtHome;

  /** How a patient is admitted. */
  enum Formality {
    VOLUNTARY("1", 5),
    OBSERVATION("3", 8),
    TPH("40", 20);

    private final String referralCode;
    private final int medianDays;

    Formality(String referralCode, int medianDays) {
      this.referralCode = referralCode;
      this.medianDays = medianDays;
    }

    String referralCode() {
      return referralCode;
    }

    int drawDays(Dice dice) {
      return Math.min(200, 1 + dice.around(medianDays, 0.8));
    }
  }

  CompulsoryCare(Story story) {
    this.story = story;
    this.dice = story.dice();
    decisions = new GeneratedDecisions(story);
    measures = new Measures(story, decisions);
    careAtHome = new CareAtHome(story);
  }

  Formality drawFormality() {
    return Formality.valueOf(dice.pick("VOLUNTARY:83 OBSERVATION:7 TPH:10"));
  }

  /**
   * Covers an admission from its first stay to its last; gives the day on which compulsion ends.
   */
  LocalDate write(Formality formality, Stay first, Stay last) {
    ZonedDateTime start = first.start();
    if (formality == Formality.VOLUNTARY) {
      voluntary(first, last, start);
      return last.end().toLocalDate();
    }
    if (formality == Formality.OBSERVATION) {
      int days = dice.rarely("lang observasjon", 40) ? 12 : dice.between(2, 9);
      ZonedDateTime end =
          Story.earliest(story.officeHours(start.toLocalDate().plusDays(days)), first.end());
      boolean discharged = end.equals(last.end());
      boolean established = end.isBefore(first.end()) && dice.percent(35);
      LegalBasis observation =
          basis(first, "LP3.1", start, end, discharged ? "41" : established ? "15" : "31");
      decisions.establish(observation, "O11", start);
      measures.write(observation, first);
      if (!established) {
        decisions.end(observation, "O31");
        if (!discharged) {
          voluntary(end.isBefore(first.end()) ? first : last, last, end);
        }
        return last.end().toLocalDate();
      }
      start = end;
    }
    return tph(first, last, start);
  }

  private LocalDate tph(Stay first, Stay last, ZonedDateTime start) {
    boolean continuesAtHome = story.isPast(last.end()) && dice.rarely("uten døgnopphold", 5);
    LegalBasis inWard = basis(first, "LP3.2", start, last.end(), continuesAtHome ? "16" : "41");
    decisions.establish(inWard, "P11", first.start());
    measures.write(inWard, first);
    if (!last.equals(first)) {
      decisions.transfer(inWard, "E31", first.end(), last.ward());
    }
    LegalBasis latest = continuesAtHome ? atHome(inWard) : inWard;
    careAtHome.review(latest, start.toLocalDate());
    decisions.end(latest, "P31");
    return latest.end().toLocalDate();
  }

  private LegalBasis atHome(LegalBasis inWard) {
    Course course = inWard.course();
    String clinic = inWard.district().adults().outpatients();
    decisions.transfer(inWard, "E32", inWard.end(), clinic);
    LocalDate established = inWard.start().toLocalDate();
    LocalDate limit = established.plusYears(1).minusDays(1);
    LocalDate wanted = inWard.end().toLocalDate().plusDays(dice.between(90, 650));
    LocalDate validTo = wanted.isAfter(limit) ? careAtHome.extend(course, clinic, limit) : limit;
    ZonedDateTime end = story.officeHours(wanted.isAfter(validTo) ? validTo : wanted);
    end = end.isAfter(inWard.end()) ? end : inWard.end().plusHours(1);
    Line row = row(course, clinic, "LP3.2a", inWard.end(), end, "41");
    row.set("dognopphold", "UD")
        .set("gyldig_til_dato", validTo)
        .set("etablert_dato", established)
        .set("forlengelse_nr", validTo.equals(limit) ? null : 1);
    return finish(row, course, clinic, "LP3.2a", inWard.end(), end);
  }

  private void voluntary(Stay stay, Stay last, ZonedDateTime start) {
    boolean child = stay.course().patient().age(start.toLocalDate()) < 16;
    measures.write(basis(stay, child ? "LP1.2" : "LP1.1", start, last.end(), "41"), stay);
    ZonedDateTime danger = start.plusHours(5);
    if (!child
        && story.isPast(danger.plusHours(1))
        && danger.plusHours(1).isBefore(stay.end())
        && dice.rarely("nødrett", 60)) {
      row(stay.course(), stay.ward(), "LP8.1", danger, danger.plusMinutes(20), "52")
          .set("merknad", "Pasienten ble hindret i å løpe ut i trafikken.")
          .write();
    }
  }

  private LegalBasis basis(
      Stay stay, String hjemmel, ZonedDateTime start, ZonedDateTime end, String endedAs) {
    Line row =
        row(stay.course(), stay.ward(), hjemmel, start, end, endedAs).set("dognopphold", "MD");
    if (hjemmel.equals("LP1.2")) {
      row.set("barnets_syn", "enig");
    } else if (hjemmel.equals("LP3.1")) {
      row.set("gyldig_til_dato", start.toLocalDate().plusDays(10));
    } else if (hjemmel.equals("LP3.2")) {
      row.set("gyldig_til_dato", start.toLocalDate().plusYears(1).minusDays(1));
    }
    return finish(row, stay.course(), stay.ward(), hjemmel, start, end);
  }

  private Line row(
      Course course,
      String unit,
      String hjemmel,
      ZonedDateTime start,
      ZonedDateTime end,
      String endedAs) {
    return story
        .row("rettslig_grunnlag")
        .set("pasient_id", course.recordId())
        .set("enhet_id", unit)
        .set("hjemmel", hjemmel)
        .set("faglig_ansvarlig_id", dice.among(course.patient().district().doctors()))
        .set("fra_tid", start)
        .set("til_tid", story.ifPast(end))
        .set("grunnlag_status", story.isPast(end) ? endedAs : "01");
  }

  private LegalBasis finish(
      Line row,
      Course course,
      String unit,
      String hjemmel,
      ZonedDateTime start,
      ZonedDateTime end) {
    if (story.isPast(start)) {
      row.write();
    }
    return new LegalBasis(course, row.id(), unit, hjemmel, start, end);
  }
}
