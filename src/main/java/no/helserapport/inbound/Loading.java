package no.helserapport.inbound;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns one file's messages into rows. */
final class Loading implements Outline.Handler {
  final List<Received> messages = new ArrayList<>();
  final Unread unread = new Unread();

  private final Path file;
  private final String digest;
  private final MessageLedger ledger;
  private final RowWriter rows;
  private @Nullable MessageRow patient;

  Loading(Path file, String digest, MessageLedger ledger, RowWriter rows) {
    this.file = file;
    this.digest = digest;
    this.ledger = ledger;
    this.rows = rows;
  }

  @Override
  public void record(Head head, String number, MessageElement record) {
    Received message = received(head);
    List<MessageRow> records = message.reader.records(record, patient(message, number, record));
    records.forEach(row -> rows.write(message, number, row));
    unread.record(record);
  }

  @Override
  public void patient(Head head, String number, MessageElement element) {
    Received message = received(head);
    MessageRow row = patient(message, number, element);
    message.reader.patient(element, row).forEach(record -> rows.write(message, number, record));
    rows.writePatient(message, number, row);
    patient = null;
    rest(element);
  }

  @Override
  public void end(Head head) {
    Received message = received(head);
    for (MessageElement unit : head.units) {
      message.units.put(unit.required("enhetID"), MessageUnits.columns(unit));
      rest(unit);
    }
    // Whose contacts an ide has is known only when all the files are read.
    if (!head.kind.equals(Head.IDE)) {
      Contacts.of(message).forEach(contact -> rows.write(message, null, contact));
    }
    if (!head.kind.equals(Head.IDE) && !head.kind.equals(Head.IPL)) {
      head.contacts.forEach(this::rest);
    }
    for (String table : message.reader.covered()) {
      String id =
          String.join(
              "-", head.kind, head.sender, "" + head.period.from(), "" + head.period.to(), table);
      rows.write(
          message,
          null,
          new MessageRow(message.reader.layout(), "dekning", id, new MessageElement("", 1))
              .set("tabell", table)
              .set("fra_dato", head.period.from().toString())
              .set("til_dato", head.period.to().toString()));
    }
  }

  @Override
  public void rest(MessageElement node) {
    unread.rest(node);
  }

  private Received received(Head head) {
    if (messages.isEmpty() || messages.get(messages.size() - 1).head != head) {
      String part = digest + " " + messages.size();
      messages.add(new Received(ledger.idOf(part), part, file, head));
    }
    return messages.get(messages.size() - 1);
  }

  private MessageRow patient(Received message, String number, MessageElement first) {
    if (patient == null) {
      String id = message.head.patientPrefix() + number;
      patient =
          new MessageRow(
              message.reader.layout(), "pasient", id, new MessageElement("", first.line));
    }
    return patient;
  }
}
