package no.helserapport.intake;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import no.helserapport.extract.ExtractTable;
import no.helserapport.reader.Sheet;
import no.helserapport.store.Transaction;

/** Where a delivery's tables come from. */
public interface Feed extends AutoCloseable {
  /**
   * One sheet of rows for a table.
   *
   * @param fromMessage whether its ids are as stored, and it is never the whole table
   */
  record Part(ExtractTable table, Sheet sheet, boolean fromMessage) {
    public Part(ExtractTable table, Sheet sheet) {
      this(table, sheet, false);
    }
  }

  /**
   * The delivery's sheets. Called when no other import runs, in the transaction that will merge.
   */
  List<Part> open(Transaction transaction) throws IOException;

  /** The files that an extension has claimed. */
  default List<Path> claimedBy(ImportExtension extension) {
    return List.of();
  }

  /** Called last before the commit, to record how far the source has been read. */
  default void merged(Transaction transaction) {}

  @Override
  default void close() throws IOException {}
}
