package no.helserapport.intake;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import no.helserapport.extract.ExtractTable;
import no.helserapport.reader.Names;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;

/** The transaction in which an import becomes visible, and what an extension may say of it. */
public final class Merge {
  private final Transaction transaction;
  private final ImportRun run;
  private final String user;
  private final Journal journal;

  /** The work on one file. */
  @FunctionalInterface
  public interface FileWork {
    void run() throws IOException;
  }

  Merge(Transaction transaction, ImportRun run, String user, Journal journal) {
    this.transaction = transaction;
    this.run = run;
    this.user = user;
    this.journal = journal;
  }

  public Transaction transaction() {
    return transaction;
  }

  public String source() {
    return run.source().name();
  }

  /** What is put before the source's ids and references. */
  public String prefix() {
    return run.source().prefix();
  }

  /**
   * A relation, in need of an alias, of the table's staged rows that will replace a stored row. It
   * is empty when there are none.
   */
  public Optional<String> changes(String table) {
    return run.changes(table);
  }

  /** Withdraws the source's rows that a query gives the ids of, and tells how many they were. */
  public long withdraw(ExtractTable table, String ids) {
    return run.withdraw(transaction, table, ids);
  }

  public String user() {
    return user;
  }

  /** Adds a line to the result, such as {@code Messages: 12 new, 3 seen before}. */
  public void result(String line) {
    journal.result(line);
  }

  /** Tells the user something, without changing the exit status. */
  public void notice(String sentence) {
    notice(Remark.inEnglish(sentence));
  }

  public void notice(Remark remark) {
    journal.notice(remark);
  }

  /** Names a file that was not taken in. The rest go in, and the exit status is 1. */
  public void problem(Path file, String cause) {
    problem(file, Remark.inEnglish(cause));
  }

  public void problem(Path file, Remark cause) {
    journal.problem(cause.about(Names.printable(file.toString())));
  }

  /**
   * Does the work on one file. A data or usage {@link Failure} undoes that work alone and becomes
   * the file's problem; a system failure ends the import.
   *
   * @return whether the work was done
   */
  public boolean attempt(Path file, FileWork work) throws IOException {
    transaction.execute("savepoint one_file");
    try {
      work.run();
      transaction.execute("release one_file");
      return true;
    } catch (Failure failure) {
      if (failure.exitStatus() == Failure.SYSTEM) {
        throw failure;
      }
      transaction.execute("rollback to one_file; release one_file");
      problem(file, failure.remark());
      return false;
    }
  }
}
