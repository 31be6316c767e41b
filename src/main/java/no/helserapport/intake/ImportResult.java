package no.helserapport.intake;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;

/**
 * What came of an import that was committed. No text in it holds a name or a person number.
 *
 * @param lines what the extensions took in or purged
 * @param problems the files that were left out, and the first rejected rows of each table
 */
public record ImportResult(
    List<TableCounts> tables, List<String> lines, List<Remark> notices, List<Remark> problems) {

  public TableCounts total() {
    return tables.stream().reduce(new TableCounts("total", 0, 0, 0, 0, 0, 0, 0), TableCounts::plus);
  }

  public int exitStatus() {
    return problems.isEmpty() && total().rejected() == 0 ? 0 : Failure.DATA_ERRORS;
  }

  /** One line for a log. */
  public String summary() {
    TableCounts all = total();
    String rows =
        "%d new, %d changed, %d unchanged, %d stale, %d rejected, %d deleted, %d withdrawn"
            .formatted(
                all.added(),
                all.changed(),
                all.unchanged(),
                all.stale(),
                all.rejected(),
                all.deleted(),
                all.withdrawn());
    return Stream.concat(Stream.of(rows), lines.stream()).collect(Collectors.joining("; "));
  }
}
