package no.helserapport.store;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.extract.ExtractTable;

/** SQL that reaches from a stored row {@code t0} to the rows that it lies beneath. */
final class RowsAbove {
  private final List<ExtractTable> lineage;

  RowsAbove(ExtractTable table) {
    lineage = table.lineage();
  }

  String joins() {
    return IntStream.range(1, lineage.size())
        .mapToObj(
            level ->
                "left join store.%s t%d on t%2$d.id = t%d.%s"
                    .formatted(
                        lineage.get(level).name(),
                        level,
                        level - 1,
                        lineage.get(level - 1).parentColumn()))
        .collect(Collectors.joining(" "));
  }

  /** The column of the nearest row that has it. */
  String inherited(String column) {
    return "t" + levelOf(column) + "." + column;
  }

  /** Where the nearest row that names a unit lies in the organisation. */
  Placement placement() {
    int level = levelOf("enhet_id");
    return Placement.of(lineage.get(level), "t" + level);
  }

  private int levelOf(String column) {
    return IntStream.range(0, lineage.size())
        .filter(level -> lineage.get(level).has(column))
        .findFirst()
        .orElseThrow();
  }
}
