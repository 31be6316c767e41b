package no.helserapport.reader;

import java.util.Set;

/** The dates that systems write for "unknown" and "no end". */
final class Placeholders {
  /** As yyyymmdd. */
  private static final Set<Integer> DAYS =
      Set.of(
          // The first days of .NET, Access, MySQL, Windows, SQL Server, Caché and VMS.
          1231,
          1_01_01,
          100_01_01,
          1000_01_01,
          1601_01_01,
          1753_01_01,
          1800_01_01,
          1840_12_31,
          1858_11_17,
          // Day 0 and 1 of Excel and SQL Server, as each shows its own and the other's.
          1899_12_30,
          1899_12_31,
          1900_01_00,
          1900_01_01,
          1900_01_02,
          1901_01_01,
          1904_01_01,
          // The last days of smalldatetime and Oracle, and those that people choose.
          2079_06_06,
          2099_12_31,
          2999_12_31,
          3000_01_01,
          3999_12_31,
          4000_01_01,
          4712_01_01,
          4712_12_31,
          5999_12_31,
          9999_01_01,
          9999_09_09,
          9999_12_30,
          9999_12_31,
          0,
          9999_99_99);

  private static final Set<String> WORDS = Set.of("0", "infinity", "-infinity", "-4712-01-01");

  private Placeholders() {}

  static boolean isOne(int year, int month, int day) {
    return (year < 1905 || year > 2078) && DAYS.contains(year * 10_000 + month * 100 + day);
  }

  /** Those that are no date of ours. A year with a sign lies past 9999 or before Christ. */
  static boolean isOne(String text) {
    char first = text.charAt(0);
    return (first == '+' || first == '-')
        ? WORDS.contains(text) || text.matches("[+-]\\d{4,9}-\\d\\d-\\d\\d.*")
        : (first == '0' || first == 'i') && WORDS.contains(text);
  }
}
