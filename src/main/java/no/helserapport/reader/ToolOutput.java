package no.helserapport.reader;

import java.util.Arrays;
import java.util.regex.Pattern;

/** The lines that a database's own query tool prints round a result. */
final class ToolOutput {
  private static final Pattern RULER = Pattern.compile("[-=+][-=+ ,]+");

  /** Those of psql, sqlcmd, Management Studio, SQL*Plus, mysql and Db2, and in Norwegian. */
  private static final Pattern REMARK =
      Pattern.compile(
          """
          (?ix) \\(\\d+\\ (rows?|row\\(s\\)|rad(er)?|rad\\(er\\))(\\ \\p{L}+){0,3}\\)
          | (\\d+|no|ingen)\\ (rows?|records?|record\\(s\\)|rad(er)?)\\ (selected|fetched|returned|affected|(er\\ )?valgt|in\\ set).*
          | (completion\\ time|fullføringstid|total\\ execution\\ time|elapsed|time|tid):\\ +\\d.*
          | empty\\ set.* | (changed\\ database\\ context|disconnected\\ from|warning:\\ null\\ value)\\ .*
          | (commands?|command\\(s\\)|pl/sql\\ procedure|session)\\ .*(completed|altered).* | spool\\ off
          """);

  private static final Pattern ERROR =
      Pattern.compile(
          "(?s)(ORA-\\d{5}|SP2-\\d{4}|ERROR( \\d+ \\(\\w+\\).*)?):.*|Msg \\d+, ?Level \\d+.*");

  private ToolOutput() {}

  /** A line of the statement that SQL*Plus repeats, before the result or after. */
  static boolean isEcho(String[] cells, boolean afterEcho) {
    return cells[0].startsWith("SQL>") || (afterEcho && cells[0].matches("(?s) +\\d+\\*? .*"));
  }

  /** With {@code whole}, the line has as many cells as a row, and may be one. */
  static boolean isDecoration(String[] cells, int used, boolean whole) {
    if (cells[0].startsWith("--") || cells[0].startsWith("+-") || cells[0].startsWith("==")) {
      return RULER.matcher(line(cells, used)).matches();
    }
    return mayBeProse(cells, used, whole) && REMARK.matcher(line(cells, used)).matches();
  }

  /** The query failed, so what stands above the line is only part of its result. */
  static boolean isError(String[] cells, int used, boolean whole) {
    return (mayBeProse(cells, used, whole)
            || cells[0].equals("ERROR:")
            || cells[0].startsWith("Msg "))
        && ERROR.matcher(line(cells, used)).matches();
  }

  private static boolean mayBeProse(String[] cells, int used, boolean whole) {
    return (used == 1 || !whole) && cells[0].indexOf(' ') >= 0;
  }

  private static String line(String[] cells, int used) {
    return CellCleaner.trim(String.join(",", Arrays.copyOf(cells, used)));
  }
}
