package no.helserapport.iplos;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import no.helserapport.delivery.Mapping;
import no.helserapport.delivery.Message;
import no.helserapport.delivery.Sender;
import no.helserapport.iplos.IplosXml.Kontakt;
import no.helserapport.site.Settings;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import no.helserapport.support.Resources;

/** KPR_IPL, down to the first person. */
record IplosMessage(Mapping mapping, String version, Settings settings) implements Message {
  private static final String NAMESPACE = "http://www.npr.no/xmlstds/iplos/2018";

  static String municipality(Sender sender) {
    String number = sender.municipality();
    if (number == null) {
      throw Failure.data(
          "The unit %s has no municipality number; give it, or a unit above it, a kommunenummer in the table enhet"
              .formatted(sender.unitId()));
    }
    return number;
  }

  /** IPLOS's own types: 1 is responsible for sending, 2 is the contact, and 3 the deputy. */
  static List<Kontakt> contacts(Sender sender) {
    List<Kontakt> contacts = new ArrayList<>();
    Stream.concat(ofType(sender, "17"), ofType(sender, "1"))
        .limit(1)
        .forEach(person -> contacts.add(contact(1, person)));
    if (contacts.isEmpty()) {
      throw lacks(sender, "17 or 1, who is responsible for sending");
    }
    ofType(sender, "16")
        .limit(2)
        .forEach(person -> contacts.add(contact(contacts.size() + 1, person)));
    if (contacts.size() < 2) {
      throw lacks(sender, "16, the contact for IPLOS");
    }
    return contacts;
  }

  @Override
  public String namespace() {
    return settings.text("iplos.namespace", NAMESPACE);
  }

  @Override
  public String ownSchema() {
    return Resources.text("registries/kpr-ipl.xsd").replace(NAMESPACE, namespace());
  }

  @Override
  public Content begin(Header header) {
    Sender sender = header.sender();
    String district =
        settings.text("iplos.bydel." + sender.unitId(), settings.text("iplos.bydel", "00"));
    IplosXml.Melding melding = new IplosXml.Melding();
    melding.versjon = version;
    IplosXml.Innhold head = melding.innhold;
    head.iiInnhType = "P";
    head.iiKomnr = municipality(sender);
    head.iiBydelsnr = district;
    head.iiKontakt = contacts(sender);
    head.iiFraDato = date(header.period().from());
    head.iiTilDato = date(header.period().to());
    head.iiLagetDato = date(header.madeOn());
    head.iiSysID = "Helserapport";
    head.iiSysVersjon = Resources.version();
    head.iiLopenr = String.valueOf(header.serial());
    String granted = settings.text("iplos.granted-code", "1");
    if (!granted.matches("[12]")) {
      throw Failure.usage("The setting iplos.granted-code must be 1 or 2");
    }
    Persons persons =
        new Persons(
            head.iiKomnr, settings.text("iplos.bydel", "00"), openEnd(header.period()), granted);
    return new Content(melding, persons::person);
  }

  private String openEnd(Period period) {
    try {
      return date(settings.find("iplos.open-end").map(LocalDate::parse).orElse(period.to()));
    } catch (DateTimeParseException e) {
      throw Failure.usage("The setting iplos.open-end must be a date such as 9999-12-31");
    }
  }

  private static String date(LocalDate day) {
    return DateTimeFormatter.BASIC_ISO_DATE.format(day);
  }

  private static Stream<Sender.Contact> ofType(Sender sender, String type) {
    return sender.contacts().stream().filter(contact -> contact.type().equals(type));
  }

  private static Kontakt contact(int type, Sender.Contact person) {
    Kontakt contact = new Kontakt();
    contact.type = String.valueOf(type);
    contact.navn = person.name();
    contact.telefon = Objects.requireNonNullElse(person.phone(), "");
    contact.epost = Objects.requireNonNullElse(person.email(), "");
    return contact;
  }

  private static Failure lacks(Sender sender, String type) {
    return Failure.data(
        "The unit %s has no contact person of type %s; add one to the table kontaktperson"
            .formatted(sender.unitId(), type));
  }
}
