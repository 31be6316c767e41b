package no.helserapport.reader;

import java.time.LocalDate;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;

/** Reads dates of birth, with the person number to settle what a cell leaves open. */
final class BirthDates {
  private static final int OLDEST_AGE = 110;

  private BirthDates() {}

  /** The number is empty when the row has none. */
  static @Nullable LocalDate read(CellReader column, String cell, String number) throws Unreadable {
    LocalDate read;
    try {
      read = (LocalDate) column.read(cell);
    } catch (Unreadable unreadable) {
      if (unreadable.why() == Cause.BARE_NUMBER
          && PersonNumber.tells(number, column.asSerial(cell))) {
        return column.asSerial(cell);
      }
      throw unreadable;
    }
    return read != null && column.hasShortYear(cell) ? inItsCentury(read, number) : read;
  }

  /** Nobody is born in the future, and both a child and a centenarian may be born in '24. */
  private static LocalDate inItsCentury(LocalDate read, String number) throws Unreadable {
    LocalDate today = Oslo.today();
    LocalDate latest = read.isAfter(today) ? read.minusYears(100) : read;
    int told = PersonNumber.birthYear(number);
    if (told == latest.getYear() || told == latest.getYear() - 100) {
      return latest.withYear(told);
    }
    if (latest.minusYears(100 - OLDEST_AGE).isAfter(today)) {
      throw new Unreadable(Cause.AMBIGUOUS_CENTURY);
    }
    return latest;
  }
}
