package no.helserapport.intake;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import no.helserapport.reader.Names;

/** Passes on an import's messages as they come, and keeps them for the result. */
final class Journal {
  private final Consumer<String> progress;
  private final List<String> results = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  Journal(Consumer<String> progress) {
    this.progress = progress;
  }

  synchronized void progress(String line) {
    progress.accept(line);
  }

  synchronized void result(String line) {
    results.add(line);
  }

  synchronized void notice(String sentence) {
    notices.add(sentence);
    progress("Note: " + sentence);
  }

  void problem(Path file, String cause) {
    problem(Names.printable(file.toString()) + ": " + cause);
  }

  synchronized void problem(String sentence) {
    problems.add(sentence);
    progress("Rejected: " + sentence);
  }

  synchronized List<String> problems() {
    return List.copyOf(problems);
  }

  synchronized ImportResult close(List<TableCounts> tables) {
    return new ImportResult(tables, List.copyOf(results), List.copyOf(notices), problems());
  }
}
