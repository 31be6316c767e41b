package no.helserapport.intake;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What to import.
 *
 * @param paths files and folders, which together are one delivery
 * @param source the source's name; null for the one that a source file names, else {@code epj}
 * @param replace whether the tables delivered are complete for the source
 * @param progress takes progress and messages, a line at a time
 */
public record ImportRequest(
    List<Path> paths,
    @Nullable String source,
    boolean replace,
    String user,
    Consumer<String> progress,
    Mode mode,
    WithdrawalLimit limit) {

  /** How the paths were chosen, and whether anything is to be stored. */
  public enum Mode {
    NAMED,
    /** Whatever lay in a job's folder, of which nothing need be data. */
    FOUND,
    DRY_RUN
  }

  /** An import by hand. */
  public ImportRequest(
      List<Path> paths,
      @Nullable String source,
      boolean replace,
      String user,
      Consumer<String> progress) {
    this(paths, source, replace, user, progress, Mode.NAMED, WithdrawalLimit.NONE);
  }
}
