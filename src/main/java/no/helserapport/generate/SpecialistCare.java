package no.helserapport.generate;

import java.time.LocalDate;

/** Referrals, waiting, and the care that follows them. */
final class SpecialistCare {
  private final Story story;
  private final Dice dice;
  private final GeneratedEpisodes episodes;
  private final SubstanceUse substanceUse;
  private final CompulsoryCare compulsoryCare;
  private final AddictionWard addictionWard;
  private final NprDetails details;
  private final NationalPathways pathways;

  SpecialistCare(Story story) {
    this.story = story;
    this.dice = story.dice();
    episodes = new GeneratedEpisodes(story);
    substanceUse = new SubstanceUse(story);
    compulsoryCare = new CompulsoryCare(story);
    addictionWard = new AddictionWard(story);
    details = new NprDetails(story);
    pathways = new NationalPathways(story);
  }

  void write(Patient patient, Pathway pathway, LocalDate firstDay) {
    String diagnosis = pathway.drawDiagnosis(dice);
    String recordId = patient.earlierId();
    boolean acute = pathway == Pathway.ACUTE;
    LocalDate day = firstDay;
    boolean relapses;
    do {
      relapses = acute && dice.percent(20);
      Line referral =
          story
              .row("henvisning")
              .set("pasient_id", recordId)
              .set("mottaksdato", day)
              .set("fagomrade", pathway.fagomrade())
              .draw("henvist_fra_tjeneste", "28:18 88")
              .set("henvisningstype", 10)
              .set("ny_tilstand", day.equals(firstDay) ? 1 : 2)
              .set("behandlet_tidligere", day.equals(firstDay) ? 2 : 1)
              .draw("fritt_sykehusvalg", "2:12 1 9:3");
      Course course = new Course(patient, recordId, pathway, referral.id(), diagnosis);
      details.referral(course, referral, day);
      LocalDate ended =
          acute
              ? acuteCourse(course, referral, day, relapses)
              : plannedCourse(course, referral, day);
      referral.set("sluttdato", story.ifPast(ended)).write();
      day =
          ended.plusDays(
              2L + (relapses ? dice.between(0, 25) : dice.around(acute ? 60 : 200, 1.0)));
      recordId = patient.id();
    } while (story.isPast(day) && (relapses || dice.percent(acute ? 45 : 20)));
  }

  /** A patient who relapses is back before the outpatient clinic has followed up. */
  private LocalDate acuteCourse(Course course, Line referral, LocalDate day, boolean relapses) {
    District district = course.patient().district();
    CompulsoryCare.Formality formality = compulsoryCare.drawFormality();
    boolean secure =
        formality == CompulsoryCare.Formality.TPH && dice.rarely("sikkerhetsavdeling", 15);
    String ward = secure ? GeneratedOrganisation.SECURE_WARD : dice.among(district.acuteWards());
    referral
        .set("enhet_id", ward)
        .set("formalitet", formality.referralCode())
        .set("omsorgsniva", 1)
        .set("rett_til_helsehjelp", 6)
        .set("vurdering_utfall", 4);
    boolean transferred = dice.percent(25);
    Stay stay =
        episodes.stay(
            course,
            ward,
            story.anyHour(day),
            formality.drawDays(dice),
            GeneratedEpisodes.Arrival.ACUTE,
            transferred);
    Stay last = stay;
    if (transferred && story.isPast(stay.end())) {
      last =
          episodes.stay(
              course,
              district.adults().ward(),
              stay.end(),
              dice.around(12, 0.6),
              GeneratedEpisodes.Arrival.TRANSFER,
              false);
    }
    LocalDate free = compulsoryCare.write(formality, stay, last);
    LocalDate followed =
        episodes.contacts(
            course,
            district.adults().outpatients(),
            last.end().toLocalDate().plusDays(relapses ? 0 : dice.between(1, 10)),
            relapses ? 0 : dice.between(0, 4));
    return Story.latest(free, followed);
  }

  private LocalDate plannedCourse(Course course, Line referral, LocalDate received) {
    District.Clinic clinic = clinic(course);
    LocalDate assessed = story.weekday(received.plusDays(dice.around(4, 0.6)));
    referral
        .set("enhet_id", clinic.outpatients())
        .set("formalitet", 1)
        .set("omsorgsniva", 3)
        .set(
            "ansiennitetsdato",
            dice.percent(6) ? received.minusDays(dice.between(3, 30)) : received);
    if (course.pathway() == Pathway.ADDICTION) {
      referral.set("juridisk_grunnlag", 4).set("behandlingsniva", 1);
    }
    if (!story.isPast(assessed)) {
      return assessed;
    }
    referral.set("vurderingsdato", assessed).draw("vurdering_utfall", "1:6 2:18 3");
    if (dice.percent(14)) {
      referral
          .set("rett_til_helsehjelp", 5)
          .set("ventetid_sluttdato", assessed)
          .set("ventetid_sluttkode", 9);
      pathways.withoutVisit(course, clinic.outpatients(), received, assessed, "R");
      return assessed;
    }
    boolean young = course.patient().age(received) < 23;
    int allowed =
        young && !dice.rarely("lang frist under 23", 80)
            ? dice.between(50, 84)
            : dice.between(70, 130);
    referral
        .set("rett_til_helsehjelp", 3)
        .set("frist", assessed.plusDays(allowed))
        .set("pakkeforlop", 1);
    LocalDate start =
        story.weekday(
            assessed.plusDays(dice.around(course.pathway() == Pathway.ADDICTION ? 24 : 38, 0.5)));
    if (story.isPast(start) && dice.rarely("utsettelse", 9)) {
      story
          .row("utsettelse")
          .set("henvisning_id", course.referralId())
          .set("kode", dice.pick("1:4 21:3 22:3 3"))
          .set("dato", start)
          .write();
      start = story.weekday(start.plusDays(dice.between(7, 35)));
    }
    details.appointment(course, assessed, start);
    return afterWaiting(course, referral, received, start);
  }

  private LocalDate afterWaiting(
      Course course, Line referral, LocalDate received, LocalDate start) {
    District.Clinic clinic = clinic(course);
    if (!story.isPast(start)) {
      pathways.write(course, clinic.outpatients(), received, start, start.plusDays(100));
      return start;
    }
    String outcome = dice.pick("1:90 2:4 3:3 4 9:2");
    referral.set("ventetid_sluttdato", start).set("ventetid_sluttkode", outcome);
    if (outcome.equals("3")) {
      referral
          .set("henvist_til_orgnr", GeneratedOrganisation.OTHER_HOSPITAL)
          .set("henvist_til_tjeneste", 44);
    }
    if (!outcome.equals("1")) {
      pathways.withoutVisit(course, clinic.outpatients(), received, start, "A");
      return start;
    }
    LocalDate ended = treatment(course, clinic, start);
    pathways.write(course, clinic.outpatients(), received, start, ended);
    if (course.pathway() == Pathway.ADDICTION && story.isPast(ended)) {
      referral.draw("avslutningstype", "1:12 2 3:4 4:3").draw("oppfolging", "1:2 2:3 3:3 3|5 99:2");
    }
    return ended;
  }

  private LocalDate treatment(Course course, District.Clinic clinic, LocalDate start) {
    String first = episodes.contact(course, clinic.outpatients(), start, true);
    boolean addiction = course.pathway() == Pathway.ADDICTION;
    if (addiction) {
      substanceUse.write(course, first, start);
    }
    LocalDate day =
        episodes.contacts(
            course,
            clinic.outpatients(),
            start.plusDays(dice.between(5, 14)),
            Math.min(60, dice.around(6, 0.8)));
    LocalDate admitted = story.weekday(day.plusDays(dice.between(3, 20)));
    if (!story.isPast(admitted) || !dice.percent(addiction ? 35 : 16)) {
      return day;
    }
    Stay stay =
        episodes.stay(
            course,
            clinic.ward(),
            story.officeHours(admitted),
            dice.around(addiction ? 35 : 16, 0.7),
            GeneratedEpisodes.Arrival.PLANNED,
            false);
    if (addiction) {
      addictionWard.write(stay);
    } else {
      compulsoryCare.write(CompulsoryCare.Formality.VOLUNTARY, stay, stay);
    }
    return stay.end().toLocalDate();
  }

  private static District.Clinic clinic(Course course) {
    District district = course.patient().district();
    return switch (course.pathway()) {
      case CHILD -> district.children();
      case ADDICTION -> district.addiction();
      default -> district.adults();
    };
  }
}
