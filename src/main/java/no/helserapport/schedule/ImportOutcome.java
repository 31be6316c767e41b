package no.helserapport.schedule;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.intake.ImportResult;
import no.helserapport.intake.TableCounts;
import no.helserapport.intake.WithdrawalLimit.Excess;
import no.helserapport.support.Remark;

/** What a run says of one delivery. */
final class ImportOutcome {
  private static final int MOST_NOTES = 5;

  private ImportOutcome() {}

  static Outcome of(ImportResult result) {
    TableCounts all = result.total();
    String rows =
        "%d nye, %d endrede, %d uendrede, %d utdaterte, %d avviste, %d slettede rader, %d trukket tilbake"
            .formatted(
                all.added(),
                all.changed(),
                all.unchanged(),
                all.stale(),
                all.rejected(),
                all.deleted(),
                all.withdrawn());
    String withdrawn =
        result.tables().stream()
            .filter(table -> table.withdrawn() > 0)
            .map(table -> table.table() + " " + table.withdrawn())
            .collect(Collectors.joining(", ", " (", ")"));
    // Rejected rows are named under the findings, where the user's access applies.
    List<Remark> leftOut = all.rejected() == 0 ? result.problems() : List.of();
    int unsaid = result.notices().size() - MOST_NOTES;
    return new Outcome(
        result.exitStatus() != 0,
        rows
            + (all.withdrawn() == 0 ? "" : withdrawn)
            + Stream.concat(leftOut.stream(), result.notices().stream().limit(MOST_NOTES))
                .map(remark -> ". " + Objects.requireNonNullElse(remark.bokmal(), remark.english()))
                .collect(Collectors.joining())
            + (unsaid > 0 ? ". " + unsaid + " merknad(er) til står i loggen" : ""));
  }

  static Outcome held(long number, ImportResult result) {
    return new Outcome(
        true,
        "ingenting er lest inn, fordi %s ville blitt trukket tilbake. Godkjenn eller forkast innlesing nr. %d under «Last opp», eller med «helserapport import --approve %2$d»"
            .formatted(Excess.bokmal(result.heldFor()), number));
  }
}
