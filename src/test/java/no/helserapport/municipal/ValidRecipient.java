package no.helserapport.municipal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.rules.CaseRows;

/** A service recipient against whom no municipal rule has anything, until a field is changed. */
final class ValidRecipient {
  private static final String ROWS =
      """
      pasient id=@ fodselsdato=1950-01-01 kjonn=2 kommunenummer=5001
      soknad pasient_id=@ enhet_id=KOM tjenestetype=1 mottatt_dato=2026-01-10 omfang_sokt=4 \
      vedtak_dato=2026-01-20 utfall=innvilget omfang_innvilget=4
      soknadsklage soknad_id=@-soknad mottatt_dato=2026-01-25
      tjeneste pasient_id=@ enhet_id=KOM tjenestetype=1 vedtak_dato=2026-01-20 soknad_id=@-soknad \
      start_dato=2026-02-01 timer_per_uke=4
      funksjon pasient_id=@ dato=2026-01-15 variabel=1 verdi=3
      diagnose pasient_id=@ kodeverk=ICPC-2 kode=P70 fra_dato=2026-01-15
      personopplysning pasient_id=@ fra_dato=2026-01-15
      dogntilbud pasient_id=@ institusjon_orgnr=310000019 fra_dato=2026-02-01
      hjelpemiddel pasient_id=@ type=Seng behov_dato=2026-01-15
      """;

  private final String id;
  private final Map<String, List<Map<String, String>>> tables = new LinkedHashMap<>();

  /**
   * Changes are separated by commas: {@code table field=value} alters the table's row, {@code
   * +table field=value} adds another, and {@code -table} takes it away.
   */
  ValidRecipient(String id, String changes) {
    this.id = id;
    ROWS.lines().forEach(line -> add(line.split(" ")[0]));
    for (int variable = 2; variable <= 17; variable++) {
      add("funksjon").put("variabel", String.valueOf(variable));
    }
    Stream.of(changes.split(", ")).filter(change -> !change.isEmpty()).forEach(this::apply);
  }

  /** The recipients as one delivery: each table's name, then its CSV text. */
  static String[] delivery(List<ValidRecipient> recipients) {
    CaseRows all = new CaseRows();
    for (ValidRecipient recipient : recipients) {
      recipient.tables.forEach((table, rows) -> rows.forEach(row -> all.add(table, row)));
    }
    return all.delivery();
  }

  private void apply(String change) {
    String table = change.split(" ")[0];
    switch (table.charAt(0)) {
      case '-' -> tables.remove(table.substring(1));
      case '+' -> add(table.substring(1)).putAll(fields(change));
      default -> tables.get(table).get(0).putAll(fields(change));
    }
  }

  private Map<String, String> add(String table) {
    List<Map<String, String>> rows = tables.computeIfAbsent(table, t -> new ArrayList<>());
    Map<String, String> row = new LinkedHashMap<>();
    row.put("id", id + "-" + table + (rows.isEmpty() ? "" : rows.size()));
    row.putAll(
        fields(
            ROWS.lines().filter(line -> line.startsWith(table + " ")).findFirst().orElseThrow()));
    rows.add(row);
    return row;
  }

  private Map<String, String> fields(String line) {
    return Stream.of(line.replace("@", id).split(" "))
        .skip(1)
        .map(field -> field.split("=", 2))
        .collect(Collectors.toMap(field -> field[0], field -> field[1]));
  }
}
