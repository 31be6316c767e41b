package no.helserapport.store;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.extract.ExtractTable;

/** SQL that reaches from a stored row {@code t} to the rows that it lies beneath. */
final class RowsAbove {
  private final List<ExtractTable> lineage;

  RowsAbove(ExtractTable table) {
    lineage = table.lineage();
  }

  String joins() {
    return joinsBelow(lineage.size());
  }

  /** The id of the patient record that the row lies beneath, before any merge. */
  String patientRecord() {
    if (!DerivedTables.isOfPatients(lineage.get(0).name())) {
      return "null::text collate \"C\"";
    }
    return lineage.size() == 1 ? "t.id" : inherited("pasient_id");
  }

  /** No more joins than {@link #patientRecord} needs. */
  String joinsToPatientRecord() {
    return joinsBelow(lineage.size() - 1);
  }

  private String joinsBelow(int end) {
    return IntStream.range(1, end)
        .mapToObj(
            level ->
                "left join store.%s %s on %2$s.id = %s.%s"
                    .formatted(
                        lineage.get(level).name(),
                        alias(level),
                        alias(level - 1),
                        lineage.get(level - 1).parentColumn()))
        .collect(Collectors.joining(" "));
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
