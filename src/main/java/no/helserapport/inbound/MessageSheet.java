package no.helserapport.inbound;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.extract.ValueType;
import no.helserapport.reader.Sheet;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Sql;

/**
 * One table's rows from one file, as the import reads any sheet.
 *
 * @param messages the ids of the file's messages
 * @param carried the columns that the messages give
 * @param kept the columns that keep their stored values, since the import replaces a row whole
 */
record MessageSheet(
    Store store,
    String label,
    long size,
    ExtractTable table,
    List<Integer> messages,
    Set<String> carried,
    List<Field> kept)
    implements Sheet {

  /** The columns that the site has filled in for any of the rows, such as names and blocking. */
  static List<Field> filledBySite(
      Transaction transaction, ExtractTable table, Set<String> carried) {
    List<Field> others =
        table.allFields().stream().filter(field -> !carried.contains(field.name())).toList();
    String filled =
        others.stream()
            .map(
                field ->
                    "case when count(%s) > 0 then %s end"
                        .formatted(stored(field), Sql.literal(field.name())))
            .collect(Collectors.joining(", "));
    List<String> names =
        transaction
            .jdbc()
            .sql(
                "select unnest(array[%s]::text[]) from store.%s s where s.id in (select id from staging._rad where tabell = '%2$s')"
                    .formatted(filled, table.name()))
            .query((row, number) -> String.valueOf(row.getString(1)))
            .list();
    return others.stream().filter(field -> names.contains(field.name())).toList();
  }

  @Override
  public void read(Sink sink) throws IOException {
    List<String> header = new ArrayList<>(carried);
    kept.forEach(field -> header.add(field.name()));
    sink.row(0, header.toArray(String[]::new));
    if (size == 0) {
      return;
    }
    // The import tells rows apart by their line, and a message may have many on one.
    AtomicLong line = new AtomicLong();
    try (Transaction transaction = store.begin()) {
      transaction
          .cursor()
          .sql(query())
          .query(
              row -> {
                String[] cells = new String[header.size()];
                for (int i = 0; i < cells.length; i++) {
                  cells[i] = Objects.requireNonNullElse(row.getString(i + 2), "");
                }
                try {
                  line.set(Math.max(line.get() + 1, row.getLong(1)));
                  sink.row(line.get(), cells);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
    }
  }

  private String query() {
    List<String> cells = new ArrayList<>();
    for (String column : carried) {
      cells.add(
          switch (column) {
            case "id" -> "r.id";
            case "pasient_id" -> "p.id";
            default -> "r.verdier ->> " + Sql.literal(column);
          });
    }
    kept.forEach(field -> cells.add(stored(field)));
    return """
        select r.linje, %s from staging._rad r
        left join staging._pasient p on (p.melding_id, p.pasient) = (r.melding_id, r.pasient)
        left join store.%s s on s.id = r.id
        where r.tabell = '%2$s' and r.melding_id in (%s)
        order by r.linje
        """
        .formatted(
            String.join(", ", cells),
            table.name(),
            messages.stream().map(String::valueOf).collect(Collectors.joining(", ")));
  }

  /** The value in the stored row {@code s} as a cell; null where it is the default. */
  private static String stored(Field field) {
    String value = "s." + Sql.identifier(field.name());
    if (field.name().equals("status") || field.name().equals("revisjon")) {
      return "nullif(%s::text, '%s')"
          .formatted(value, field.name().equals("status") ? "trukket" : "1");
    }
    if (field.type() == ValueType.FLAG) {
      return "case when " + value + " then 'ja' end";
    }
    return field.type() == ValueType.CODES
        ? "array_to_string(" + value + ", '|')"
        : "to_jsonb(" + value + ") #>> '{}'";
  }
}
