package no.helserapport.inbound;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/** Writes the rows of one file's messages to the work table {@code staging._rad}. */
final class Loading implements Outline.Handler {
  static final String TABLE =
      """
      create unlogged table staging._rad (
        melding_id integer, linje integer, tabell text collate "C", id text collate "C",
        pasient text collate "C", post_tabell text collate "C", post_id text collate "C",
        fra date, til date, apen boolean, forloper text collate "C", verdier jsonb
      ) with (autovacuum_enabled = off)
      """;

  /** IPLOS's contact types in list 8471. */
  private static final Map<String, String> IPLOS_CONTACTS = Map.of("1", "17", "2", "16", "3", "16");

  /** The table that each reference leads to, by table and column. */
  private static final Map<String, Map<String, String>> REFERENCES =
      Extract.tables().stream().collect(Collectors.toMap(ExtractTable::name, Loading::references));

  final List<Received> messages = new ArrayList<>();
  final Unread unread = new Unread();

  private final Path file;
  private final String digest;
  private final String prefix;
  private final MessageLedger ledger;
  private final MessageUnits units;
  private final WorkRows out;
  private @Nullable Row patient;

  Loading(
      Path file,
      String digest,
      String prefix,
      MessageLedger ledger,
      MessageUnits units,
      WorkRows out) {
    this.file = file;
    this.digest = digest;
    this.prefix = prefix;
    this.ledger = ledger;
    this.units = units;
    this.out = out;
  }

  @Override
  public void record(Head head, String number, Node record) {
    Received message = received(head);
    List<Row> rows = message.reader.records(record, patient(message, number, record));
    rows.forEach(row -> write(message, number, row));
    unread.record(record);
  }

  @Override
  public void patient(Head head, String number, Node element) {
    Received message = received(head);
    Row row = patient(message, number, element);
    message.reader.patient(element, row).forEach(record -> write(message, number, record));
    out.add(
        message.id,
        element.line,
        row.table,
        null,
        number,
        null,
        null,
        null,
        null,
        null,
        null,
        row.values);
    patient = null;
    rest(element);
  }

  @Override
  public void end(Head head) {
    Received message = received(head);
    for (Node unit : head.units) {
      message.units.put(unit.required("enhetID"), MessageUnits.columns(unit));
      rest(unit);
    }
    // An ide may turn out to be a municipality's, and has the contacts of the message beside it.
    if (!head.kind.equals(Head.IDE)) {
      contacts(message);
    }
    for (String table : message.reader.covered()) {
      String id =
          String.join(
              "-", head.kind, head.sender, "" + head.period.from(), "" + head.period.to(), table);
      write(
          message,
          null,
          new Row(message.reader.layout(), "dekning", id, new Node("", 1))
              .set("tabell", table)
              .set("fra_dato", head.period.from().toString())
              .set("til_dato", head.period.to().toString()));
    }
  }

  @Override
  public void rest(Node node) {
    unread.rest(node);
  }

  private void contacts(Received message) {
    Head head = message.head;
    Map<String, Integer> counts = new HashMap<>();
    for (Node contact : head.contacts) {
      boolean municipal = head.isMunicipal();
      String given = contact.take(municipal ? "Type" : "typeKontaktperson");
      String type = municipal && given != null ? IPLOS_CONTACTS.get(given) : given;
      String stem = head.sender + "-kontakt-" + Objects.toString(type, "");
      String id = Row.numbered(stem, counts.merge(stem, 1, Integer::sum));
      write(
          message,
          null,
          new Row(message.reader.layout(), "kontaktperson", id, contact)
              .set("type", type)
              .set("navn", contact.take(municipal ? "Navn" : "kontPerson"))
              .set("telefon", contact.take(municipal ? "Telefon" : "meldTelefon"))
              .set("epost", contact.take(municipal ? "Epost" : "meldEpost1")));
      if (!municipal) {
        rest(contact);
      }
    }
  }

  private Received received(Head head) {
    if (messages.isEmpty() || messages.get(messages.size() - 1).head != head) {
      String part = digest + " " + messages.size();
      messages.add(new Received(ledger.idOf(part), part, file, head));
    }
    return messages.get(messages.size() - 1);
  }

  private Row patient(Received message, String number, Node first) {
    if (patient == null) {
      String id = message.head.patientPrefix() + number;
      patient = new Row(message.reader.layout(), "pasient", id, new Node("", first.line));
    }
    return patient;
  }

  private void write(Received message, @Nullable String number, Row record) {
    Period period = message.head.period;
    LocalDate from = within(period, Objects.requireNonNullElse(record.from, period.from()));
    LocalDate to = within(period, Objects.requireNonNullElse(record.to, period.to()));
    out.add(
        message.id,
        record.line,
        record.table,
        prefix + record.id,
        number,
        record.table,
        prefix + record.id,
        from,
        to.isBefore(from) ? from : to,
        record.to == null,
        record.formerId == null ? null : prefix + record.formerId,
        stored(message, record));
    if (number != null) {
      message.recordTables.add(record.table);
      Optional.ofNullable(record.get("enhet_id")).ifPresent(message.usedUnits::add);
    }
    writeBeneath(message, record, record);
  }

  private void writeBeneath(Received message, Row record, Row above) {
    for (Row row : above.beneath) {
      row.set(Extract.table(row.table).parentColumn(), above.id);
      out.add(
          message.id,
          row.line,
          row.table,
          prefix + row.id,
          null,
          record.table,
          prefix + record.id,
          null,
          null,
          null,
          null,
          stored(message, row));
      writeBeneath(message, record, row);
    }
  }

  /** The values, with references as the store has them. A record without a unit is the top's. */
  private Map<String, String> stored(Received message, Row row) {
    Map<String, String> values = new HashMap<>(row.values);
    Objects.requireNonNull(REFERENCES.get(row.table))
        .forEach(
            (column, target) -> {
              String value = values.get(column);
              if (target.equals("enhet") && (value != null || column.equals("enhet_id"))) {
                String number = Objects.requireNonNullElse(value, MessageUnits.TOP);
                message.units.computeIfAbsent(number, unlisted -> Map.of());
                values.put(column, units.idOf(message.head, number));
              } else if (value != null) {
                values.put(column, prefix + value);
              }
            });
    return values;
  }

  private static LocalDate within(Period period, LocalDate day) {
    return day.isBefore(period.from())
        ? period.from()
        : day.isAfter(period.to()) ? period.to() : day;
  }

  private static Map<String, String> references(ExtractTable table) {
    Map<String, String> references = new HashMap<>();
    for (Field field : table.fields()) {
      if (field.reference() != null) {
        references.put(field.name(), field.reference());
      }
    }
    return references;
  }
}
