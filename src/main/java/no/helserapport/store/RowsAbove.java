package no.helserapport.store;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.support.Sql;

/** SQL that reaches from a stored row {@code t} to the rows that it lies beneath. */
final class RowsAbove {
  private final List<ExtractTable> lineage;

  RowsAbove(ExtractTable table) {
    lineage = table.lineage();
  }

  /** As far as the row that names the patient. Narrow joins make a view much quicker to plan. */
  String joins() {
    return IntStream.range(1, lineage.size() - 1)
        .mapToObj(
            level ->
                "left join (select %s from store.%s) %s on %3$s.id = %s.%s"
                    .formatted(
                        placingColumns(lineage.get(level)),
                        lineage.get(level).name(),
                        alias(level),
                        alias(level - 1),
                        lineage.get(level - 1).parentColumn()))
        .collect(Collectors.joining(" "));
  }

  private static String placingColumns(ExtractTable table) {
    String used = table.has("enhet_id") ? Placement.of(table, "t").days() : "";
    return table.allFields().stream()
        .map(Field::name)
        .filter(
            name ->
                List.of("id", "pasient_id", "enhet_id", table.parentColumn()).contains(name)
                    || used.contains(name))
        .map(Sql::identifier)
        .collect(Collectors.joining(", "));
  }

  /** The id of the patient record that the row lies beneath, before any merge. */
  String patientRecord() {
    if (!DerivedTables.isOfPatients(lineage.get(0).name())) {
      return "null::text collate \"C\"";
    }
    return lineage.size() == 1 ? "t.id" : inherited("pasient_id");
  }

  /** The column of the nearest row that has it. */
  String inherited(String column) {
    return alias(levelOf(column)) + "." + column;
  }

  /** Where the nearest row that names a unit lies in the organisation. */
  Placement placement() {
    int level = levelOf("enhet_id");
    return Placement.of(lineage.get(level), alias(level));
  }

  private static String alias(int level) {
    return level == 0 ? "t" : "t" + level;
  }

  private int levelOf(String column) {
    return IntStream.range(0, lineage.size())
        .filter(level -> lineage.get(level).has(column))
        .findFirst()
        .orElseThrow();
  }
}
