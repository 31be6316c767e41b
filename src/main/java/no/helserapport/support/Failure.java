package no.helserapport.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A failure that the user is told of in one line, with the exit status that goes with it. Its
 * message never holds a value from a patient's record. Code that must tell failures apart asks for
 * the status, the SQLSTATE or the file at fault, and never reads the message.
 */
public final class Failure extends RuntimeException {
  public static final int DATA_ERRORS = 1;
  public static final int USAGE = 2;
  public static final int SYSTEM = 3;

  private static final long serialVersionUID = 1L;

  private static final String SYNTAX_ERROR = "42601";
  private static final String TIME_LIMIT = "57014";

  private final int exitStatus;
  private final @Nullable String bokmal;
  private final @Nullable String sqlState;
  private final @Nullable String file;

  private Failure(int exitStatus, String message) {
    this(exitStatus, message, null, null, null);
  }

  private Failure(
      int exitStatus,
      String message,
      @Nullable String bokmal,
      @Nullable String sqlState,
      @Nullable String file) {
    super(message.strip().replaceAll("\\s*\\R\\s*", " "));
    this.exitStatus = exitStatus;
    this.bokmal = bokmal;
    this.sqlState = sqlState;
    this.file = file;
  }

  /** The data has errors that stop the work. */
  public static Failure data(String message) {
    return new Failure(DATA_ERRORS, message);
  }

  /** Wrong usage, or input that cannot be read at all. */
  public static Failure usage(String message) {
    return new Failure(USAGE, message);
  }

  /** Wrong usage that a user of the portal can meet and put right. */
  public static Failure usage(Remark remark) {
    return new Failure(USAGE, remark.english(), remark.bokmal(), null, null);
  }

  public static Failure system(String message) {
    return new Failure(SYSTEM, message);
  }

  /** A mistake in a query's text that is found before the database sees it. */
  public static Failure syntax(String message) {
    return new Failure(USAGE, message, null, SYNTAX_ERROR, null);
  }

  /**
   * Explains any exception. A library's message may quote the data, so the result keeps the
   * original's stack trace but has no cause.
   */
  public static Failure of(Throwable thrown) {
    Throwable telling = thrown;
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof Failure failure) {
        return failure;
      }
      boolean settled = telling instanceof SQLException sql && sql.getSQLState() != null;
      if (!settled) {
        telling = cause;
      }
    }
    Failure failure =
        new Failure(
            SYSTEM,
            explain(telling),
            null,
            telling instanceof SQLException sql ? sql.getSQLState() : null,
            telling instanceof FileSystemException denied ? denied.getFile() : null);
    failure.setStackTrace(telling.getStackTrace());
    return failure;
  }

  /** The same failure as the fault of a file, whose name is put before the message. */
  public Failure in(String path) {
    return new Failure(exitStatus, path + ": " + getMessage(), null, sqlState, path);
  }

  /** The same failure as the fault of a file that its message names already. */
  public Failure naming(String path) {
    return new Failure(exitStatus, getMessage(), bokmal, sqlState, path);
  }

  public boolean isFaultOf(String path) {
    return path.equals(file);
  }

  /** Whether the database gave one of these SQLSTATEs, or one of the classes that start so. */
  public boolean hasSqlState(String... starts) {
    return sqlState != null && Arrays.stream(starts).anyMatch(sqlState::startsWith);
  }

  /** Whether a query is wrong or too slow, as opposed to the database being in trouble. */
  public boolean isFaultOfQuery() {
    return hasSqlState("0A", "2", "3F", "42", "54", TIME_LIMIT);
  }

  /** The message and where it arose, for a server's log. */
  public String withTrace() {
    return Arrays.stream(getStackTrace())
        .map(frame -> "\n\tat " + frame)
        .collect(Collectors.joining("", getMessage(), ""));
  }

  public Remark remark() {
    return new Remark(getMessage(), bokmal);
  }

  public int exitStatus() {
    return exitStatus;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  private static String explain(Throwable cause) {
    if (cause instanceof SQLException sql) {
      return explainSql(sql);
    }
    if (cause instanceof AccessDeniedException denied) {
      return "Permission denied: " + denied.getFile();
    }
    if (cause instanceof NoSuchFileException missing) {
      return "No such file or directory: " + missing.getFile();
    }
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof IOException) {
      return message.contains("No space left") || message.contains("quota exceeded")
          ? "The disk is full; free some space and run the command again"
          : "A file could not be read or written: " + message;
    }
    if (cause instanceof OutOfMemoryError) {
      return "Out of memory; give Java a larger heap with -Xmx, or choose a shorter period";
    }
    return "Unexpected " + cause.getClass().getName() + "; --verbose shows where";
  }

  private static String explainSql(SQLException sql) {
    String state = String.valueOf(sql.getSQLState());
    String firstLine =
        String.valueOf(sql.getMessage()).lines().findFirst().orElse("").replace("ERROR: ", "");
    if (state.equals("53100")) {
      return "The database's disk is full; free some space and run the command again";
    }
    if (state.equals("53200")) {
      return "The database ran out of memory or of locks; a restore or an upgrade may need a higher max_locks_per_transaction ("
          + firstLine
          + ")";
    }
    if (state.equals(TIME_LIMIT)) {
      return "The query ran past its time limit";
    }
    if (state.startsWith("08") || state.startsWith("57P")) {
      return "The database cannot be reached: " + firstLine;
    }
    // These classes of error quote the offending value, after a colon or in quotation marks.
    boolean quotesData = state.startsWith("22") || state.startsWith("23");
    String cause = quotesData ? firstLine.replaceFirst("[:\"].*", "").strip() : firstLine;
    return "The database answered: " + cause + " (SQLSTATE " + state + ")";
  }
}
