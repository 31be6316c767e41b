package no.helserapport.npr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import no.helserapport.delivery.content.MessageKind;
import no.helserapport.delivery.content.PatientRows;
import no.helserapport.delivery.selection.MessageMapping;
import no.helserapport.delivery.selection.Sender;
import no.helserapport.npr.NprXml.Kontaktperson;
import no.helserapport.npr.NprXml.Melding;
import no.helserapport.site.Settings;
import no.helserapport.support.Failure;
import no.helserapport.support.Resources;

/** What NPR's messages have in common: the namespace, and everything above the patients. */
record NprMessage(
    MessageMapping mapping,
    String version,
    Settings settings,
    Function<Units, Function<PatientRows, Object>> patients)
    implements MessageKind {
  /** The schema's types of contact person stop here. */
  private static final int LAST_CONTACT_TYPE = 16;

  private static final int LONGEST_NAME = 100;

  NprMessage {
    if (!version.matches("\\d{1,4}(\\.\\d{1,4}){2}")) {
      throw Failure.usage("'" + version + "' is not a message version such as 58.0.1");
    }
  }

  /** Those with an e-mail address, which the format requires. KPR's type 17 goes as type 1. */
  static List<Kontaktperson> contacts(Sender sender, String type) {
    List<Kontaktperson> contacts = new ArrayList<>();
    for (Sender.Contact given : sender.contacts()) {
      String kind = type.startsWith("KPR_") && given.type().equals("17") ? "1" : given.type();
      if (given.email() != null
          && kind.matches("[1-9]\\d?")
          && Integer.parseInt(kind) <= LAST_CONTACT_TYPE) {
        Kontaktperson contact = new Kontaktperson();
        contact.kontPerson = shortened(given.name());
        contact.meldTelefon = given.phone();
        contact.meldEpost1 = given.email();
        contact.typeKontaktperson = kind;
        contacts.add(contact);
      }
    }
    if (contacts.isEmpty()) {
      throw Failure.data(
          "The unit %s has no contact person with an e-mail address; add one of type 1 to the table kontaktperson"
              .formatted(sender.unitId()));
    }
    return contacts;
  }

  @Override
  public String namespace() {
    return "http://www.npr.no/xmlstds/" + version.replace('.', '_') + "_" + mapping.shortName();
  }

  @Override
  public String ownSchema() {
    return Resources.text("registries/npr-" + mapping.shortName() + ".xsd")
        .replace("58_0_1", version.replace('.', '_'));
  }

  @Override
  public Content begin(Header header) {
    Units units = new Units(header.units());
    Melding melding = new Melding();
    melding.versjon = version;
    melding.meldingstype = "B";
    melding.fraDatoPeriode = header.period().from().toString();
    melding.tilDatoPeriode = header.period().to().toString();
    melding.uttakDato = header.madeOn().toString();
    melding.leverandor = shortened(settings.text("epj.vendor"));
    melding.navnEPJ = shortened(settings.text("epj.name"));
    melding.versjonEPJ = shortened(settings.text("epj.version"));
    melding.versjonUt = "Helserapport " + Resources.version();
    melding.lopenr = String.valueOf(header.serial());
    melding.kontaktperson = contacts(header.sender(), mapping.type());
    melding.institusjon = new NprXml.Institusjon();
    melding.institusjon.institusjonID = header.sender().orgnr();
    melding.institusjon.enhet = mapping.holdsIdentities() ? List.of() : units.all();
    return new Content(melding, patients.apply(units));
  }

  /** The intake drops a name that is longer, or has more than one line. */
  static String shortened(String name) {
    int[] kept = name.replaceAll("\\R", " ").codePoints().limit(LONGEST_NAME).toArray();
    return new String(kept, 0, kept.length);
  }

  static NprXml.Pasient patient(PatientRows rows) {
    NprXml.Pasient pasient = rows.patient().fill(new NprXml.Pasient());
    pasient.pasientNr = rows.number();
    return pasient;
  }
}
