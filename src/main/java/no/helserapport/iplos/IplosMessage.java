package no.helserapport.iplos;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import no.helserapport.delivery.content.MessageKind;
import no.helserapport.delivery.selection.MessageMapping;
import no.helserapport.delivery.selection.Sender;
import no.helserapport.iplos.IplosXml.Kontakt;
import no.helserapport.site.Settings;
import no.helserapport.support.Failure;
import no.helserapport.support.Resources;
import org.jspecify.annotations.Nullable;

/** KPR_IPL, down to the first person. */
record IplosMessage(
    MessageMapping mapping, String version, Settings settings, @Nullable String importedDistrict)
    implements MessageKind {
  /** In list 9171, a grant is 2 and a refusal 1. */
  static final String GRANTED = "2";

  static String granted(Settings settings) {
    String code = settings.text("iplos.granted-code", GRANTED);
    if (!code.matches("[12]")) {
      throw Failure.usage("The setting iplos.granted-code must be 1 or 2");
    }
    return code;
  }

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
    return settings.text("iplos.namespace", edition().namespace());
  }

  @Override
  public String ownSchema() {
    return Resources.text("registries/kpr-ipl.xsd")
        .replace(Edition.V3_7.namespace(), namespace())
        .replace("kpr-ipl-3.7", "kpr-ipl-" + edition().version());
  }

  Edition edition() {
    return Edition.of(version);
  }

  @Override
  public Content begin(Header header) {
    Sender sender = header.sender();
    String usual = district("iplos.bydel", "00");
    IplosXml.Melding melding = new IplosXml.Melding();
    melding.versjon = version;
    IplosXml.Innhold head = melding.innhold;
    head.iiInnhType = "P";
    head.iiKomnr = municipality(sender);
    head.iiBydelsnr =
        district(
            "iplos.bydel." + sender.unitId(),
            district("iplos.bydel", Objects.requireNonNullElse(importedDistrict, "00")));
    head.iiKontakt = contacts(sender);
    head.iiFraDato = date(header.period().from());
    head.iiTilDato = date(header.period().to());
    head.iiLagetDato = date(header.madeOn());
    head.iiSysID = "Helserapport";
    head.iiSysVersjon = Resources.version();
    head.iiLopenr = String.valueOf(header.serial());
    return new Content(
        melding, new Persons(edition(), head, usual, openEnd(), granted(settings))::person);
  }

  private String district(String key, String otherwise) {
    String district = settings.text(key, otherwise);
    if (!district.matches("\\d{2}")) {
      throw Failure.usage("The setting " + key + " must be two digits");
    }
    return district;
  }

  private String openEnd() {
    try {
      return date(LocalDate.parse(settings.text("iplos.open-end")));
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
