package no.helserapport.source;

import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;
import no.helserapport.reader.Names;
import no.helserapport.support.Failure;

/**
 * Explains a source database's errors. Its own message is passed on only for the kinds that do not
 * quote data. SQL Server and Oracle are judged by their error numbers, since their drivers give one
 * SQLSTATE to a misspelt column and to a value that cannot be converted.
 */
final class SourceErrors {
  private enum Kind {
    UNREACHABLE,
    /** The login, the rights or the query's own text. */
    SET_UP,
    ISOLATION,
    VALUE,
    CONFLICT,
    UNKNOWN
  }

  private static final Set<Integer> SQL_SERVER_SET_UP =
      Set.of(
          102, 105, 156, 174, 195, 205, 206, 207, 208, 209, 229, 230, 262, 319, 402, 468, 916, 1033,
          2812, 4060, 4104, 4121, 4145, 8120, 8155, 8156, 18452, 18456, 18470, 18486, 18487, 18488);
  private static final Set<Integer> SQL_SERVER_VALUE =
      Set.of(220, 241, 242, 244, 245, 248, 295, 512, 517, 537, 2628, 8114, 8115, 8134, 8152, 8169);
  private static final Set<Integer> ORACLE_SET_UP =
      Set.of(1005, 1017, 1031, 1045, 1747, 1756, 1789, 1790, 2019, 4063, 28000, 28001);
  private static final Set<Integer> ORACLE_UNREACHABLE =
      Set.of(28, 1033, 1034, 3113, 3114, 3135, 12170, 12505, 12514, 12541, 17002, 17008, 17410);

  private final String url;

  SourceErrors(String url) {
    this.url = url;
  }

  /** Before any query has run, a message has no data to quote. */
  Failure ofConnecting(String where, SQLException thrown) {
    return kind(thrown) == Kind.UNKNOWN
        ? Failure.system(where + ": " + message(thrown) + " (" + codes(thrown) + ")")
        : ofQuery(where, thrown);
  }

  Failure ofQuery(String where, SQLException thrown) {
    String withheld = " (" + codes(thrown) + "); run the query there to see the message";
    return switch (kind(thrown)) {
      case UNREACHABLE ->
          Failure.system(
              where
                  + ": the database cannot be reached, or the connection was lost; nothing was imported: "
                  + message(thrown));
      case SET_UP -> Failure.usage(where + ": " + message(thrown));
      case ISOLATION ->
          Failure.usage(
              "%s: the database does not allow this isolation level; allow it there, or set 'isolation' in the source file: %s"
                  .formatted(where, message(thrown)));
      case VALUE ->
          Failure.usage(where + ": the query met a value that it cannot convert or use" + withheld);
      case CONFLICT ->
          Failure.system(
              "%s: the query lost to other work in the database, by a lock or a picture too old (%s); try again, or set another 'isolation'"
                  .formatted(where, codes(thrown)));
      case UNKNOWN -> Failure.system(where + ": the database answered with an error" + withheld);
    };
  }

  private Kind kind(SQLException thrown) {
    String state = Objects.requireNonNullElse(thrown.getSQLState(), "");
    int number = thrown.getErrorCode();
    if (number != 0 && (url.contains(":sqlserver:") || state.startsWith("S000"))) {
      return ofSqlServer(number, state);
    }
    if (number != 0 && (url.startsWith("jdbc:oracle:") || message(thrown).startsWith("ORA-"))) {
      return ofOracle(number, state);
    }
    if (state.matches("(08|53|57).*")) {
      return Kind.UNREACHABLE;
    }
    if (state.matches("(25|28|3D|3F|42).*")) {
      return Kind.SET_UP;
    }
    return state.matches("2[12].*")
        ? Kind.VALUE
        : state.startsWith("40") ? Kind.CONFLICT : Kind.UNKNOWN;
  }

  private static Kind ofSqlServer(int number, String state) {
    if (SQL_SERVER_SET_UP.contains(number)) {
      return Kind.SET_UP;
    }
    if (SQL_SERVER_VALUE.contains(number)) {
      return Kind.VALUE;
    }
    return switch (number) {
      case 3951, 3952 -> Kind.ISOLATION;
      case 601, 1205, 1222, 3961 -> Kind.CONFLICT;
      default -> state.startsWith("08") ? Kind.UNREACHABLE : Kind.UNKNOWN;
    };
  }

  /** ORA-00900 to ORA-00999 are the parser's, and ORA-01830 to ORA-01865 are about dates. */
  private static Kind ofOracle(int number, String state) {
    if ((number >= 900 && number <= 999) || ORACLE_SET_UP.contains(number)) {
      return Kind.SET_UP;
    }
    if (ORACLE_UNREACHABLE.contains(number) || state.startsWith("08")) {
      return Kind.UNREACHABLE;
    }
    return switch (number) {
      case 17030 -> Kind.ISOLATION;
      case 60, 1555, 8177 -> Kind.CONFLICT;
      case 1427, 1476, 1722, 6502 -> Kind.VALUE;
      default -> number >= 1830 && number <= 1865 ? Kind.VALUE : Kind.UNKNOWN;
    };
  }

  private static String message(SQLException thrown) {
    return Names.printable(String.valueOf(thrown.getMessage()).lines().findFirst().orElse(""))
        .replaceFirst("^((ERROR|FATAL): |\\(conn=\\d+\\) )", "");
  }

  private static String codes(SQLException thrown) {
    return "SQLSTATE "
        + Objects.requireNonNullElse(thrown.getSQLState(), "none")
        + (thrown.getErrorCode() == 0 ? "" : ", error " + thrown.getErrorCode());
  }
}
