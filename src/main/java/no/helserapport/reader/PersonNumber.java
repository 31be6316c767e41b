package no.helserapport.reader;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Norwegian person numbers: fødselsnummer, D-nummer, H-nummer and FH-nummer, synthetic ones too.
 */
public final class PersonNumber {
  private static final int LENGTH = 11;
  private static final int[] FIRST_WEIGHTS = {3, 7, 6, 1, 8, 9, 4, 5, 2, 1};
  private static final int[] SECOND_WEIGHTS = {5, 4, 3, 2, 7, 6, 5, 4, 3, 2, 1};
  private static final Pattern FIRST_DIGITS = Pattern.compile("(?<!\\d)(?=(\\d{6}[ -]?\\d{5}))");
  private static final Pattern LAST_DIGITS = Pattern.compile("(\\d{11})(?!\\d)");

  private PersonNumber() {}

  /** The number without separators, and with the leading zero that a spreadsheet drops. */
  public static String normalize(String text) {
    String digits = Numbers.withoutSeparators(text);
    boolean lostZero =
        digits.length() == LENGTH - 1 && Numbers.isDigits(digits) && startsWithDate("0" + digits);
    return lostZero ? "0" + digits : digits;
  }

  /** Whether the check digits are right, by the rule from 2032, and the date can exist. */
  public static boolean isValid(String number) {
    return hasCheckDigits(number) && (number.charAt(0) >= '8' || startsWithDate(number));
  }

  /** Whether the month has 80 added, as in the series kept for test data. */
  public static boolean isSynthetic(String number) {
    return isValid(number) && number.charAt(0) < '8' && number.charAt(2) >= '8';
  }

  /**
   * Ids without the person numbers that they are built from: those that start or end a row of
   * digits. Other long numbers stay, so that the row can still be found.
   */
  public static String masked(String text) {
    String masked = text;
    for (Pattern place : List.of(FIRST_DIGITS, LAST_DIGITS)) {
      for (Matcher found = place.matcher(text); found.find(); ) {
        if (isEvident(found.group(1))) {
          masked = masked.replace(found.group(1), "***");
        }
      }
    }
    return masked;
  }

  /** Whether a text is surely a person number. Any serial number could pass for an FH-nummer. */
  static boolean isEvident(String text) {
    if (text.length() < LENGTH || text.length() > LENGTH + 1) {
      return false;
    }
    String digits = Numbers.withoutSeparators(text);
    return hasCheckDigits(digits) && digits.charAt(0) < '8' && startsWithDate(digits);
  }

  /** The year of birth that a number from before 2032 tells, or 0. */
  static int birthYear(String number) {
    if (!isEvident(number) || number.length() != LENGTH || remainder(number, FIRST_WEIGHTS) != 0) {
      return 0;
    }
    int year = Integer.parseInt(number, 4, 6, 10);
    // Since 2021, a D-nummer from this century may have an individual number from 200 up.
    char firstOfCentury = number.charAt(0) >= '4' ? '2' : '5';
    return year + (number.charAt(6) >= firstOfCentury && year < 40 ? 2000 : 1900);
  }

  /** Whether the number starts with this date of birth. */
  static boolean tells(String number, LocalDate born) {
    return isEvident(number)
        && number.length() == LENGTH
        && Integer.parseInt(number, 0, 2, 10) % 40 == born.getDayOfMonth()
        && Integer.parseInt(number, 2, 4, 10) % 40 == born.getMonthValue()
        && Integer.parseInt(number, 4, 6, 10) == born.getYear() % 100;
  }

  private static boolean hasCheckDigits(String number) {
    return number.length() == LENGTH
        && Numbers.isDigits(number)
        && remainder(number, FIRST_WEIGHTS) <= 3
        && remainder(number, SECOND_WEIGHTS) == 0;
  }

  private static int remainder(String number, int[] weights) {
    int sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * (number.charAt(i) - '0');
    }
    return sum % 11;
  }

  private static boolean startsWithDate(String number) {
    int day = Integer.parseInt(number, 0, 2, 10) % 40;
    int month = Integer.parseInt(number, 2, 4, 10) % 40;
    return month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).maxLength();
  }
}
