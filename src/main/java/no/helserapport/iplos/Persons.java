package no.helserapport.iplos;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import no.helserapport.delivery.content.PatientRows;
import no.helserapport.delivery.content.SourceRow;
import no.helserapport.iplos.IplosXml.Person;
import no.helserapport.iplos.IplosXml.Tjeneste;

/** The PERSON elements of one file. The elements of each class are numbered through the file. */
final class Persons {
  /** Decisions that the extract does not number are numbered from here, clear of those it does. */
  private static final int FIRST_OWN_DECISION = 1_000_000_000;

  private final Edition edition;
  private final String municipality;
  private final String lastDay;
  private final String district;
  private final String openEnd;
  private final String granted;
  private final Map<String, Integer> counters = new HashMap<>();
  private int decisions = FIRST_OWN_DECISION;

  Persons(Edition edition, IplosXml.Innhold head, String district, String openEnd, String granted) {
    this.edition = edition;
    this.municipality = head.iiKomnr;
    this.lastDay = head.iiTilDato;
    this.district = district;
    this.openEnd = openEnd;
    this.granted = granted;
  }

  Object person(PatientRows rows) {
    Person person = rows.patient().fill(new Person());
    String number = rows.number();
    person.pePeID = number;
    person.peKomnr = Objects.requireNonNullElse(person.peKomnr, municipality);
    person.peBydelsnr = Objects.requireNonNullElse(person.peBydelsnr, district);
    for (SourceRow row : rows.all("personopplysning")) {
      IplosXml.Personoppl facts = row.fill(new IplosXml.Personoppl());
      facts.poPeID = number;
      facts.poPoID = next("po");
      edition.adapt(facts, lastDay);
      person.personoppl.add(facts);
    }
    for (SourceRow row : rows.all("funksjon")) {
      IplosXml.Funksjon score = row.fill(new IplosXml.Funksjon());
      score.fnPeID = number;
      score.fnFnID = next("fn");
      score.fnTilDato = Objects.requireNonNullElse(score.fnTilDato, openEnd);
      person.funksjon.add(score);
    }
    person.tjeneste = services(rows);
    for (SourceRow row : rows.all("diagnose")) {
      IplosXml.Diagnose diagnosis = row.fill(new IplosXml.Diagnose());
      diagnosis.diPeID = number;
      diagnosis.diDiID = next("di");
      diagnosis.diTilDato = Objects.requireNonNullElse(diagnosis.diTilDato, openEnd);
      person.diagnose.add(diagnosis);
    }
    for (SourceRow row : rows.all("dogntilbud")) {
      IplosXml.Dogntilbud stay = row.fill(new IplosXml.Dogntilbud());
      stay.dgPeID = number;
      stay.dgDgID = next("dg");
      stay.dgTilDato = Objects.requireNonNullElse(stay.dgTilDato, openEnd);
      person.dogntilbud.add(stay);
    }
    return person;
  }

  /**
   * One element for each service and each refusal. A service's own values go before its
   * application's.
   */
  private List<Tjeneste> services(PatientRows rows) {
    Map<String, Application> applications = new LinkedHashMap<>();
    for (SourceRow row : rows.all("soknad")) {
      applications.put(
          row.id(),
          new Application(row, rows.beneath(row, "soknadsklage"), String.valueOf(++decisions)));
    }
    List<Tjeneste> services = new ArrayList<>();
    for (SourceRow row : rows.all("tjeneste")) {
      Application application = applications.get(row.get("_soknad"));
      Tjeneste service =
          application == null ? blank(String.valueOf(++decisions)) : application.toService();
      service.tjVedtak = granted;
      services.add(row.fill(service));
    }
    for (Application application : applications.values()) {
      if ("true".equals(application.row().get("_avslag"))) {
        Tjeneste refusal = application.toService();
        refusal.tjVedtak = granted.equals("1") ? "2" : "1";
        services.add(refusal);
      }
    }
    for (Tjeneste service : services) {
      service.tjPeID = rows.number();
      service.tjTjID = next("tj");
      edition.adapt(service, lastDay);
    }
    return services;
  }

  private static Tjeneste blank(String decision) {
    Tjeneste service = new Tjeneste();
    service.tjVeID = decision;
    service.tjVeNrID = "1";
    return service;
  }

  private String next(String kind) {
    return String.valueOf(counters.merge(kind, 1, Integer::sum));
  }

  private record Application(SourceRow row, List<SourceRow> complaints, String decision) {
    Tjeneste toService() {
      Tjeneste service = row.fill(blank(decision));
      complaints.forEach(complaint -> complaint.fill(service));
      return service;
    }
  }
}
