package no.helserapport.generate;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Makes each person, and sends them through their care. */
final class Population {
  /** Taken in turn rather than drawn, so that the first five patients cover every kind of care. */
  private static final List<Pathway> TURNS =
      Stream.of(
              "ACUTE ADULT MUNICIPAL ADDICTION CHILD ACUTE MUNICIPAL ADULT ACUTE MUNICIPAL",
              "ACUTE ADDICTION ADULT MUNICIPAL CHILD ADULT ACUTE MUNICIPAL ADULT ADDICTION")
          .flatMap(turns -> Arrays.stream(turns.split(" ")))
          .map(Pathway::valueOf)
          .toList();

  private static final String HOMES =
      "5001:70 5035:8 5038:5 0301:5 4601:2 1804:2 5501:3 5610:2 5612:2 1103";

  private final Story story;
  private final Dice dice;
  private final List<District> districts;
  private final PersonNumbers numbers = new PersonNumbers();
  private final SpecialistCare specialistCare;
  private final MunicipalCare municipalCare;

  Population(Story story, List<District> districts) {
    this.story = story;
    this.dice = story.dice();
    this.districts = districts;
    specialistCare = new SpecialistCare(story);
    municipalCare = new MunicipalCare(story);
  }

  void add(int number) {
    Pathway pathway = TURNS.get(number % TURNS.size());
    LocalDate firstDay = story.anyDay(pathway == Pathway.MUNICIPAL ? 365 : 200);
    Patient patient = person(pathway, firstDay);
    if (pathway == Pathway.MUNICIPAL) {
      municipalCare.write(patient, firstDay);
    } else {
      specialistCare.write(patient, pathway, firstDay);
    }
    if (dice.rarely("flytting " + (pathway == Pathway.MUNICIPAL), 25)) {
      move(patient, pathway == Pathway.MUNICIPAL ? firstDay.minusDays(30) : story.anyDay(0));
    }
    if (dice.rarely("statistikkgruppe", 12)) {
      story
          .row("statistikkgruppe")
          .set("pasient_id", patient.id())
          .set("gruppe", pathway == Pathway.MUNICIPAL ? "Hverdagsrehabilitering" : "Pakkeforløp")
          .set("fra_dato", firstDay)
          .set("til_dato", story.ifPast(firstDay.plusDays(dice.around(180, 0.6))))
          .write();
    }
  }

  private void move(Patient patient, LocalDate lastDayThere) {
    story
        .row("bostedshistorikk")
        .set("pasient_id", patient.id())
        .set("til_dato", lastDayThere)
        .draw("kommunenummer", "5006:2 5031:2 5028 1505")
        .write();
  }

  private Patient person(Pathway pathway, LocalDate firstDay) {
    boolean male = pathway.drawMale(dice);
    LocalDate birthday =
        story.today().minusYears(pathway.drawAge(dice)).minusDays(dice.between(0, 364));
    PersonNumbers.Issued issued = numbers.issue(birthday, male);
    boolean municipal = pathway == Pathway.MUNICIPAL;
    boolean frail = municipal && issued.born().plusYears(75).isBefore(firstDay) && dice.percent(30);
    LocalDate died = frail ? story.ifPast(firstDay.plusDays(dice.between(120, 900))) : null;
    String home = municipal ? GeneratedOrganisation.KOMMUNENUMMER : dice.pick(HOMES);
    boolean secret = dice.rarely("hemmelig navn", 400);
    Line row =
        story
            .row("pasient")
            .set("personnummer", issued.fodselsnummer())
            .set("fornavn", PersonNames.given(dice, male))
            .set("etternavn", PersonNames.family(dice))
            .set("fodselsdato", issued.born())
            .set("kjonn", male ? 1 : 2)
            .set("kommunenummer", home)
            .set("bydel", home.equals("0301") ? dice.pick("01 02 03 04 05 09 12 15") : null)
            .set("adresse", PersonNames.address(dice))
            .set("telefon", PersonNames.telephone(dice))
            .set("dodsdato", died)
            .set("hemmelig_navn", secret)
            .set("hemmelig_adresse", secret || dice.rarely("hemmelig adresse", 250))
            .set("journal_opprettet_dato", firstDay)
            .set("sperret", dice.rarely("sperret journal", 500));
    String earlierId = row.id();
    if (pathway == Pathway.ACUTE && dice.rarely("tidligere identitet", 40)) {
      earlierId =
          story
              .row("pasient")
              .set("personnummer", issued.dNummer())
              .set("fornavn", "Ukjent")
              .set("etternavn", male ? "Mann" : "Kvinne")
              .set("fiktivt_navn", true)
              .set("fodselsdato", issued.born())
              .set("kjonn", male ? 1 : 2)
              .set("kommunenummer", home)
              .set("samme_som_id", row.id())
              .write();
    } else if (dice.rarely("D-nummer " + municipal, 70)) {
      row.set("personnummer", issued.dNummer());
    } else if (dice.rarely("uten nummer " + municipal, 400)) {
      row.set("personnummer", null);
    }
    return new Patient(row.write(), earlierId, issued.born(), male, died, dice.among(districts));
  }
}
