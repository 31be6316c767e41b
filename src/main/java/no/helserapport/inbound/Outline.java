package no.helserapport.inbound;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import no.helserapport.reader.PersonNumber;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/** Walks a message's outer levels, which all versions share, and hands over a record at a time. */
final class Outline implements MessageFile.Visitor {
  private static final Pattern KIND = Pattern.compile("[_/]([a-zA-Z]{3})/?$");
  private static final Set<String> KINDS = Set.of("ord", "ide", "pak", "vtk", "sbs");
  private static final Set<String> PERSONS_RECORDS =
      Set.of("PERSONOPPL", "FUNKSJON", "TJENESTE", "DIAGNOSE", "DOGNTILBUD");
  private static final int MOST_HELD = 20_000;

  /** Takes what a message holds. */
  interface Handler {
    void record(Head head, String patient, MessageElement record);

    /** A patient's own element, without its records, which came before. */
    void patient(Head head, String patient, MessageElement element);

    /** An institution's part has ended. */
    void end(Head head);

    /** An element that is no record, when all that is known of it has been taken. */
    void rest(MessageElement node);
  }

  private final Handler handler;

  Outline(Handler handler) {
    this.handler = handler;
  }

  @Override
  public void message(Cursor cursor, ReceivedEnvelope envelope) throws XMLStreamException {
    if (cursor.name().equals("IPLOS")) {
      iplos(cursor, envelope);
    } else {
      npr(cursor, envelope);
    }
  }

  private void npr(Cursor cursor, ReceivedEnvelope envelope) throws XMLStreamException {
    String kind = kind(cursor.namespace(), envelope);
    MessageElement root =
        cursor.head().pass("leverandor", "navnEPJ", "versjonEPJ", "versjonUt", "lokalident");
    if ("E".equalsIgnoreCase(root.take("meldingstype"))) {
      throw Failure.data(
          "is a message of changes only (meldingstype E), which cannot be applied; ask for a whole one (meldingstype B)");
    }
    Period period = period(root, "fraDatoPeriode", "tilDatoPeriode");
    LocalDate extracted = Objects.requireNonNullElse(Days.of(root.take("uttakDato")), period.to());
    List<MessageElement> contacts = new ArrayList<>();
    boolean any = false;
    while (cursor.nextChild()) {
      if (cursor.name().equals("Kontaktperson")) {
        hold(contacts, cursor.tree());
      } else if (cursor.name().equals("Institusjon")) {
        MessageElement institution = cursor.head();
        String id = institution.required("institusjonID").replace(" ", "");
        if (!id.matches("\\d{9}")) {
          throw institution.wrong("has an institusjonID that is no organisation number");
        }
        boolean municipal = kind.equals(Head.IDE) && isMunicipal(envelope, contacts);
        Head head = new Head(municipal ? "iplos" : "npr", kind, id, period, extracted);
        head.orgnr = id;
        head.envelope = envelope;
        head.serial = serial(root.take("lopenr"));
        head.version = root.take("versjon");
        head.contacts.addAll(contacts);
        institution(cursor, institution, head);
        any = true;
      } else {
        unknown(cursor, root);
      }
    }
    if (!any) {
      throw root.wrong("lacks Institusjon");
    }
    handler.rest(root);
  }

  private void institution(Cursor cursor, MessageElement institution, Head head)
      throws XMLStreamException {
    while (cursor.nextChild()) {
      switch (cursor.name()) {
        case "Enhet" -> hold(head.units, cursor.tree());
        case "PasientIdent" -> {
          MessageElement identity = cursor.tree();
          handler.patient(head, number(identity, "pid"), identity);
        }
        case "Objektholder" -> {
          MessageElement holder = cursor.head();
          String patient = number(holder, "pasientNr");
          while (cursor.nextChild()) {
            handler.record(head, patient, cursor.tree());
          }
          handler.patient(head, patient, holder);
        }
        default -> unknown(cursor, institution);
      }
    }
    handler.end(head);
    handler.rest(institution);
  }

  private void iplos(Cursor cursor, ReceivedEnvelope envelope) throws XMLStreamException {
    MessageElement root = cursor.head();
    Head head = null;
    while (cursor.nextChild()) {
      if (cursor.name().equals("INNHINFO") && head == null) {
        MessageElement info = cursor.tree().pass("iiInnhType", "iiSysVersjon");
        head = municipality(info);
        head.orgnr = envelope.sender().get("orgnr");
        head.envelope = envelope;
        head.version = root.take("versjon");
        root.children.add(info);
        root.all(info.name);
      } else if (!cursor.name().equals("PERSON")) {
        unknown(cursor, root);
      } else if (head == null) {
        break;
      } else {
        person(cursor, head);
      }
    }
    if (head == null) {
      throw root.wrong("lacks INNHINFO before its persons");
    }
    handler.end(head);
    handler.rest(root);
  }

  private static Head municipality(MessageElement info) {
    String sender =
        info.required("iiKomnr") + Objects.requireNonNullElse(info.take("iiBydelsnr"), "00");
    if (!sender.matches("\\d{6}")) {
      throw info.wrong("must have four digits in iiKomnr and two in iiBydelsnr");
    }
    Period period = period(info, "iiFraDato", "iiTilDato");
    LocalDate made = Objects.requireNonNullElse(Days.of(info.take("iiLagetDato")), period.to());
    Head head = new Head("iplos", Head.IPL, sender, period, made);
    head.system = info.take("iiSysID");
    head.serial = serial(info.take("iiLopenr"));
    head.contacts.addAll(info.all("iiKontakt"));
    return head;
  }

  private void person(Cursor cursor, Head head) throws XMLStreamException {
    MessageElement person = cursor.head();
    String patient = number(person, "pePeID");
    while (cursor.nextChild()) {
      if (PERSONS_RECORDS.contains(cursor.name())) {
        handler.record(head, patient, cursor.tree());
      } else if (person.values.size() + person.children.size() < 100) {
        person.add(cursor.tree());
      } else {
        unknown(cursor, person);
      }
    }
    handler.patient(head, patient, person);
  }

  private void unknown(Cursor cursor, MessageElement parent) throws XMLStreamException {
    MessageElement place = new MessageElement(parent.name, parent.line);
    place.children.add(new MessageElement(cursor.name(), parent.line));
    cursor.skip();
    handler.rest(place);
  }

  /** Contact types 16 and 17 are IPLOS's. */
  private static boolean isMunicipal(ReceivedEnvelope envelope, List<MessageElement> contacts) {
    if (envelope.type() != null) {
      return envelope.type().startsWith("KPR");
    }
    return !contacts.isEmpty()
        && contacts.stream()
            .allMatch(
                contact -> String.valueOf(contact.take("typeKontaktperson")).matches("1[67]"));
  }

  private static void hold(List<MessageElement> held, MessageElement node) {
    if (held.size() == MOST_HELD) {
      throw node.wrong("is past the limit of " + MOST_HELD + " in one message");
    }
    held.add(node);
  }

  private static String kind(String namespace, ReceivedEnvelope envelope) {
    Matcher suffix = KIND.matcher(namespace);
    String kind = suffix.find() ? suffix.group(1) : null;
    if (kind == null && envelope.type() != null && envelope.type().matches("..._\\w{3}")) {
      kind = envelope.type().substring(4);
    }
    if (kind == null) {
      throw Failure.data("its namespace does not say which NPR message it is, such as _ord does");
    }
    if (!KINDS.contains(kind.toLowerCase(Locale.ROOT))) {
      throw Failure.data(
          "is NPR's message " + kind + ", and only ord, ide, pak, vtk and sbs can be read");
    }
    return kind.toLowerCase(Locale.ROOT);
  }

  private static Period period(MessageElement node, String from, String to) {
    LocalDate first = Days.required(node, from);
    LocalDate last = Days.required(node, to);
    if (last.isBefore(first)) {
      throw node.wrong("has a period that ends before it starts");
    }
    return new Period(first, last);
  }

  /** The number becomes part of the patient's id, which findings and logs show (K6.18). */
  private static String number(MessageElement node, String name) {
    String number = node.required(name);
    if (number.length() > 100 || !PersonNumber.masked(number).equals(number)) {
      throw node.wrong("has a person number, or more than 100 characters, in " + name);
    }
    return number;
  }

  private static @Nullable Long serial(@Nullable String text) {
    return text != null && text.matches("\\d{1,18}") ? Long.valueOf(text) : null;
  }
}
