package no.helserapport.intake;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;

/**
 * What came of an import. No text in it holds a name or a person number.
 *
 * @param lines what the extensions took in or purged
 * @param problems the files that were left out, and the first rejected rows of each table
 * @param heldFor the tables that would lose too much; if there are any, nothing was stored
 */
public record ImportResult(
    String source,
    List<TableCounts> tables,
    List<String> lines,
    List<Remark> notices,
    List<Remark> problems,
    List<WithdrawalLimit.Excess> heldFor) {

  public boolean isHeld() {
    return !heldFor.isEmpty();
  }

  public TableCounts total() {
    return tables.stream().reduce(new TableCounts("total", 0, 0, 0, 0, 0, 0, 0), TableCounts::plus);
  }

  /** Without the tables that had no rows, such as a template's unused sheets, unless all are so. */
  public List<TableCounts> shownTables() {
    List<TableCounts> used = tables.stream().filter(table -> !table.isEmpty()).toList();
    return used.isEmpty() ? tables : used;
  }

  public int exitStatus() {
    return problems.isEmpty() && total().rejected() == 0 && !isHeld() ? 0 : Failure.DATA_ERRORS;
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
