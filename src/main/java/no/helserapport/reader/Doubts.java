package no.helserapport.reader;

import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import no.helserapport.support.Remark;

/** Counts one column's doubts, so that each kind is one note. */
final class Doubts {
  private static final class Tally {
    private long cells;
    private long firstLine;
  }

  private final Map<Doubt, Tally> tallies = new EnumMap<>(Doubt.class);
  private final IntSummaryStatistics serialYears = new IntSummaryStatistics();
  private long total;
  private long line;

  void atLine(long number) {
    line = number;
  }

  void add(Doubt doubt) {
    Tally tally = tallies.computeIfAbsent(doubt, first -> new Tally());
    if (tally.cells++ == 0) {
      tally.firstLine = line;
    }
    total++;
  }

  void addSerial(int year) {
    add(Doubt.SERIAL);
    serialYears.accept(year);
  }

  long total() {
    return total;
  }

  List<Remark> notes(String sheet, String column) {
    return tallies.entrySet().stream()
        .map(
            entry ->
                entry
                    .getKey()
                    .about(
                        sheet,
                        column,
                        entry.getValue().cells,
                        entry.getValue().firstLine,
                        entry.getKey() == Doubt.SERIAL ? years() : ""))
        .toList();
  }

  private String years() {
    int first = serialYears.getMin();
    int last = serialYears.getMax();
    return first == last ? String.valueOf(first) : first + "-" + last;
  }
}
