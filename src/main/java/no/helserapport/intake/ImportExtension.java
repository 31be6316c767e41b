package no.helserapport.intake;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Lets another part of the program take files that are not extract tables, and follow deletions. An
 * instance serves one import. The methods are called in the order they stand here.
 */
public interface ImportExtension {
  /**
   * Whether this file is for it. A file with a table's name is never offered; the first claim wins.
   */
  default boolean claims(Path file) throws IOException {
    return false;
  }

  /**
   * The rows of extract tables that its files hold, if it claimed any. They are staged and merged
   * with the delivery's own. The schema {@code staging} is there for work tables.
   */
  default List<Feed.Part> parts(List<Path> files, Merge merge) throws IOException {
    return List.of();
  }

  /** Called in every import before its rows are written, to look at {@link Merge#changes}. */
  default void merging(Merge merge) throws IOException {}

  /**
   * Takes in the files that it claimed, if any, once the delivery's rows are in the store. The
   * views over merged patients and drafts are brought up to date only later.
   */
  default void read(List<Path> files, Merge merge) throws IOException {}

  /** Called in every import, when all rows are in the store and before any is purged. */
  default void merged(Merge merge) throws IOException {}

  /**
   * Called when rows were purged. The temporary table {@code slettet_na (tabell, id, pasient_id,
   * personnummer)} lists them, with all that lay beneath; only a patient's row has the last.
   */
  default void deleted(Merge merge) throws IOException {}

  /** Called when the import has been committed: the time to delete files. */
  default void committed() throws IOException {}
}
