package no.helserapport.inbound;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/** Writes rows to the work table {@code staging._rad}, with ids as the store will have them. */
record RowWriter(WorkRows out, String prefix, MessageUnits units) {
  static final String TABLE =
      """
      create unlogged table staging._rad (
        melding_id integer, linje integer, tabell text collate "C", id text collate "C",
        pasient text collate "C", post_tabell text collate "C", post_id text collate "C",
        fra date, til date, apen boolean, forloper text collate "C", verdier jsonb
      ) with (autovacuum_enabled = off)
      """;

  /** The planner needs no more than this, and a full sample of the values would take seconds. */
  static final String ANALYZE =
      """
      set local default_statistics_target = 10;
      analyze staging._rad (melding_id, tabell, id, pasient, post_tabell, post_id, fra)
      """;

  /** The table that each reference leads to, by table and column. */
  private static final Map<String, Map<String, String>> REFERENCES =
      Extract.tables().stream()
          .collect(Collectors.toMap(ExtractTable::name, RowWriter::references));

  /** A patient's id is settled later. */
  void writePatient(Received message, String number, MessageRow row) {
    out.add(
        message.id,
        row.line,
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
  }

  /** A record with the rows beneath it; the number is its patient's, if it has one. */
  void write(Received message, @Nullable String number, MessageRow record) {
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

  private void writeBeneath(Received message, MessageRow record, MessageRow above) {
    for (MessageRow row : above.beneath) {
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
  private Map<String, String> stored(Received message, MessageRow row) {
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
