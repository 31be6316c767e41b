package no.helserapport.reader;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import no.helserapport.support.Oslo;

/** Reads one date or time from left to right. It runs for most cells, so it uses no patterns. */
final class MomentParser {
  /** A two-digit year is the one that lies at most this many years ahead. */
  private static final int YEARS_AHEAD = 20;

  private static final List<String> MONTHS =
      List.of(
          "januar january",
          "februar february",
          "mars march",
          "april",
          "mai may",
          "juni june",
          "juli july",
          "august",
          "september",
          "oktober october",
          "november",
          "desember december");

  private final String text;
  private final Cause malformed;
  private int at;
  private int width;
  private boolean shortYear;

  private MomentParser(String text, Cause malformed) {
    this.text = text;
    this.malformed = malformed;
  }

  /** Reads the text, or fails with {@code malformed} when it has no known form. */
  static Moment parse(String text, Cause malformed) throws Unreadable {
    if (Placeholders.isOne(text)) {
      throw new Unreadable(Cause.PLACEHOLDER);
    }
    try {
      return new MomentParser(text, malformed).moment();
    } catch (DateTimeException e) {
      throw new Unreadable(Cause.IMPOSSIBLE_DATE);
    }
  }

  private Moment moment() throws Unreadable {
    int first = number(1, 8);
    LocalDate date = width == 8 ? date(first / 10000, first / 100 % 100, first % 100) : date(first);
    if (at == text.length()) {
      return new Moment(date.atStartOfDay(), null, false, shortYear);
    }
    if (!skip('T') && !skip('t')) {
      skip(',');
      require(skipSpaces());
      if (skip("kl")) {
        skip('.');
        skipSpaces();
      }
    }
    LocalDateTime local = clock(date);
    ZoneOffset offset = at == text.length() ? null : offset();
    require(at == text.length());
    return new Moment(local, offset, true, shortYear);
  }

  private LocalDate date(int first) throws Unreadable {
    boolean yearFirst = width == 4;
    char separator = peek();
    require((yearFirst || width <= 2) && ".-/ ".indexOf(separator) >= 0);
    at++;
    skipSpaces();
    if (!yearFirst && Character.isLetter(peek())) {
      int month = monthName();
      return date(year(), month, first);
    }
    int second = number(1, 2);
    require(separator != ' ' && skip(separator));
    if (yearFirst) {
      return date(first, second, number(1, 2));
    }
    skipSpaces();
    int year = year();
    if (separator == '.') {
      return date(year, second, first);
    }
    if (shortYear || (first != second && first <= 12 && second <= 12)) {
      throw new Unreadable(Cause.AMBIGUOUS_DATE);
    }
    return second > 12 ? date(year, first, second) : date(year, second, first);
  }

  /** An earlier year is a slip of the hand. */
  private static LocalDate date(int year, int month, int day) throws Unreadable {
    if (Placeholders.isOne(year, month, day)) {
      throw new Unreadable(Cause.PLACEHOLDER);
    }
    if (year < 1850) {
      throw new Unreadable(Cause.IMPOSSIBLE_DATE);
    }
    return LocalDate.of(year, month, day);
  }

  private int year() throws Unreadable {
    int year = number(2, 4);
    require(width != 3);
    shortYear = width == 2;
    if (!shortYear) {
      return year;
    }
    int latest = Year.now(Oslo.ZONE).getValue() + YEARS_AHEAD;
    return latest - Math.floorMod(latest - year, 100);
  }

  private int monthName() throws Unreadable {
    int start = at;
    while (Character.isLetter(peek())) {
      at++;
    }
    String word = " " + text.substring(start, at).toLowerCase(Locale.ROOT);
    skip('.');
    skip('-');
    skipSpaces();
    for (int month = 1; month <= MONTHS.size(); month++) {
      if (word.length() > 3 && (" " + MONTHS.get(month - 1)).contains(word)) {
        return month;
      }
    }
    throw new Unreadable(malformed);
  }

  private LocalDateTime clock(LocalDate date) throws Unreadable {
    int hour = number(1, 2);
    char separator = peek();
    require(skip(':') || skip('.'));
    int minute = number(2, 2);
    int second = 0;
    int nanos = 0;
    if (skip(separator)) {
      second = number(2, 2);
      nanos = skip('.') || skip(',') ? fraction() : 0;
    }
    skipSpaces();
    boolean afternoon = skip("pm");
    if (afternoon || skip("am")) {
      require(hour >= 1 && hour <= 12);
      hour = hour % 12 + (afternoon ? 12 : 0);
      skipSpaces();
    }
    boolean endOfDay = hour == 24 && minute == 0 && second == 0 && nanos == 0;
    return endOfDay ? date.plusDays(1).atStartOfDay() : date.atTime(hour, minute, second, nanos);
  }

  /** The store keeps microseconds. */
  private int fraction() throws Unreadable {
    int value = number(1, 9);
    for (int digits = width; digits < 9; digits++) {
      value *= 10;
    }
    return value - value % 1000;
  }

  private ZoneOffset offset() throws Unreadable {
    if (skip("z") || ((skip("utc") || skip("gmt")) && at == text.length())) {
      return ZoneOffset.UTC;
    }
    int sign = peek() == '-' ? -1 : 1;
    require(skip('+') || skip('-'));
    int hours = number(1, 4);
    require(width != 3);
    if (width == 4) {
      return ZoneOffset.ofHoursMinutes(sign * (hours / 100), sign * (hours % 100));
    }
    return ZoneOffset.ofHoursMinutes(sign * hours, skip(':') ? sign * number(2, 2) : 0);
  }

  private int number(int fewest, int most) throws Unreadable {
    int start = at;
    skipDigits();
    width = at - start;
    require(width >= fewest && width <= most);
    int value = 0;
    for (int i = start; i < at; i++) {
      value = value * 10 + text.charAt(i) - '0';
    }
    return value;
  }

  private void skipDigits() {
    while (Numbers.isDigit(peek())) {
      at++;
    }
  }

  private boolean skipSpaces() {
    int start = at;
    while (peek() == ' ' || peek() == '\u00A0' || peek() == '\u202F') {
      at++;
    }
    return at > start;
  }

  private boolean skip(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private boolean skip(String word) {
    boolean found = text.regionMatches(true, at, word, 0, word.length());
    at += found ? word.length() : 0;
    return found;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private void require(boolean condition) throws Unreadable {
    if (!condition) {
      throw new Unreadable(malformed);
    }
  }
}
