package no.helserapport.reader;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads numbers with a decimal comma or point, and digits that a spreadsheet has had its way with.
 */
final class Numbers {
  private static final Pattern SCIENTIFIC =
      Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+|\\d[.,]\\d+E\\d\\d");
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,2})?");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}([ \u00A0\u202F'.,])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");
  private static final Pattern THOUSANDS_OR_DECIMALS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern ZERO_DECIMALS = Pattern.compile("(\\d+)[.,]0{1,2}");
  private static final Pattern SEPARATED = Pattern.compile("\\d[\\d \u00A0\u202F.,-]*\\d");
  private static final int MAX_LENGTH = 60;

  private Numbers() {}

  static int integer(String text) throws Unreadable {
    if (text.length() < 10 && isDigits(text)) {
      return Integer.parseInt(text);
    }
    BigDecimal number = decimal(text);
    if (THOUSANDS_OR_DECIMALS.matcher(text).matches()) {
      throw new Unreadable(Cause.AMBIGUOUS_NUMBER);
    }
    if (number.scale() > 0) {
      throw new Unreadable(Cause.NOT_WHOLE);
    }
    if (number.toBigInteger().bitLength() >= Integer.SIZE) {
      throw new Unreadable(Cause.OUT_OF_RANGE);
    }
    return number.intValue();
  }

  /** A lone comma or point is the decimal mark. */
  static BigDecimal decimal(String given) throws Unreadable {
    if (given.length() > MAX_LENGTH) {
      throw new Unreadable(Cause.NOT_A_NUMBER);
    }

    String text = given.replace('\u2212', '-');
    if (!PLAIN.matcher(text).matches()) {
      Matcher grouped = GROUPED.matcher(text);
      if (!grouped.matches()) {
        throw new Unreadable(Cause.NOT_A_NUMBER);
      }
      text = text.replace(grouped.group(1), "");
    }
    BigDecimal number = new BigDecimal(text.replace(',', '.'));
    if (number.scale() < 0) {
      // The exponent reaches past the digits that were written.
      throw new Unreadable(Cause.SCIENTIFIC);
    }
    return number.stripTrailingZeros();
  }

  static void refuseScientific(String text) throws Unreadable {
    boolean possible = text.length() > 3 && isDigit(text.charAt(0)) && !isDigit(text.charAt(1));
    if (possible && SCIENTIFIC.matcher(text).matches()) {
      throw new Unreadable(Cause.SCIENTIFIC);
    }
  }

  /** The digits of {@code 310 000 019} or {@code 301.0}; any other text as it is. */
  static String withoutSeparators(String text) {
    if (text.isEmpty() || !isDigit(text.charAt(0)) || isDigits(text)) {
      return text;
    }
    String whole = withoutZeroDecimals(text);
    return SEPARATED.matcher(whole).matches() ? whole.replaceAll("\\D", "") : whole;
  }

  static String withoutZeroDecimals(String text) {
    Matcher matcher = ZERO_DECIMALS.matcher(text);
    return matcher.matches() ? matcher.group(1) : text;
  }

  static String padded(String text, int width) {
    return text.length() < width && isDigits(text)
        ? "0".repeat(width - text.length()) + text
        : text;
  }

  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}
