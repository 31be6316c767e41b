package no.helserapport.reader;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import no.helserapport.support.Oslo;

/** Reads a bare number as a spreadsheet's count of days, where it can be nothing else. */
final class SerialDates {
  private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);
  private static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);

  /** SAS and Stata count days from here, and R from 1970. */
  private static final LocalDate SAS_EPOCH = LocalDate.of(1960, 1, 1);

  private static final int SAS_YEARS_AHEAD = 5;
  private static final int YEARS_AHEAD = 25;

  private final boolean from1904;
  private final long lastSasDay;
  private final LocalDate latest;

  SerialDates(DateSystem system, boolean ofBirth) {
    LocalDate today = Oslo.today();
    from1904 = system.from1904();
    lastSasDay = ChronoUnit.DAYS.between(SAS_EPOCH, today.plusYears(ofBirth ? 0 : SAS_YEARS_AHEAD));
    latest = today.plusYears(ofBirth ? 0 : YEARS_AHEAD);
  }

  /** Five digits, or the seven of the year 9999, with or without a fraction of the day. */
  static boolean isOne(String text) {
    return text.length() >= 5
        && Numbers.isDigit(text.charAt(2))
        && Numbers.isDigit(text.charAt(4))
        && text.matches("(\\d{5}|295\\d{4})([.,]\\d+)?");
  }

  /** What the number means if it is a serial number. */
  LocalDateTime unchecked(String text) {
    long seconds = Math.round(number(text) * 86_400);
    return (from1904 ? EPOCH_1904 : EPOCH).atStartOfDay().plusSeconds(seconds);
  }

  Moment read(String text) throws Unreadable {
    LocalDateTime time = unchecked(text);
    if (time.getYear() > 9999
        || Placeholders.isOne(time.getYear(), time.getMonthValue(), time.getDayOfMonth())) {
      throw new Unreadable(Cause.PLACEHOLDER);
    }
    long days = (long) number(text);
    // 10312 may be 010312 without its zero.
    boolean shortDate = days == number(text) && days / 100 % 100 >= 1 && days / 100 % 100 <= 12;
    if (shortDate || days <= lastSasDay || time.toLocalDate().isAfter(latest)) {
      throw new Unreadable(Cause.BARE_NUMBER);
    }
    return new Moment(time, null, text.length() > 5, false);
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }
}
