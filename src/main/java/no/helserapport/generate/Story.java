package no.helserapport.generate;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/** What every part of the generator shares: chance, the files, the beds, and when time stops. */
record Story(Dice dice, Sheets sheets, Capacity capacity, Period period) {

  /** A row with the table's next id. It is in the file once {@link Line#write} is called. */
  Line row(String table) {
    return sheets.row(table, dice);
  }

  LocalDate today() {
    return period.to();
  }

  /** A day in the period, or in so many days before it. */
  LocalDate anyDay(int daysBefore) {
    int days = (int) ChronoUnit.DAYS.between(period.from(), period.to());
    return period.from().plusDays(dice.between(-daysBefore, days));
  }

  boolean isPast(LocalDate day) {
    return !day.isAfter(today());
  }

  boolean isPast(ZonedDateTime time) {
    return isPast(time.toLocalDate());
  }

  /** The day, unless it has yet to come. */
  @Nullable LocalDate ifPast(LocalDate day) {
    return isPast(day) ? day : null;
  }

  @Nullable ZonedDateTime ifPast(ZonedDateTime time) {
    return isPast(time) ? time : null;
  }

  static ZonedDateTime earliest(ZonedDateTime one, ZonedDateTime other) {
    return one.isBefore(other) ? one : other;
  }

  static LocalDate latest(LocalDate one, LocalDate other) {
    return one.isAfter(other) ? one : other;
  }

  ZonedDateTime officeHours(LocalDate day) {
    return day.atTime(dice.between(8, 14), 15 * dice.between(0, 3)).atZone(Oslo.ZONE);
  }

  ZonedDateTime anyHour(LocalDate day) {
    int hour = dice.percent(75) ? dice.between(10, 23) : dice.between(0, 9);
    return day.atTime(hour, dice.between(0, 59)).atZone(Oslo.ZONE);
  }

  /** The day itself, or at a weekend one of the following week's. */
  LocalDate weekday(LocalDate day) {
    int number = day.getDayOfWeek().getValue();
    return number < 6 ? day : day.plusDays(8L - number + dice.between(0, 4));
  }
}
