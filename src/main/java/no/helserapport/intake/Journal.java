package no.helserapport.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import no.helserapport.support.Remark;

/** Passes on an import's messages as they come, and keeps them for the result. */
final class Journal {
  private final Consumer<String> progress;
  private final List<String> results = new ArrayList<>();
  private final List<Remark> notices = new ArrayList<>();
  private final List<Remark> problems = new ArrayList<>();

  Journal(Consumer<String> progress) {
    this.progress = progress;
  }

  synchronized void progress(String line) {
    progress.accept(line);
  }

  synchronized void result(String line) {
    results.add(line);
  }

  synchronized void notice(Remark remark) {
    notices.add(remark);
    progress("Note: " + remark.english());
  }

  synchronized void problem(Remark remark) {
    problems.add(remark);
    progress("Rejected: " + remark.english());
  }

  synchronized ImportResult close(
      Source source, List<TableCounts> tables, List<WithdrawalLimit.Excess> heldFor) {
    return new ImportResult(
        source.name(),
        tables,
        List.copyOf(results),
        List.copyOf(notices),
        List.copyOf(problems),
        heldFor);
  }
}
