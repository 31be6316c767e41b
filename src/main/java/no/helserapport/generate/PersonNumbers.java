package no.helserapport.generate;

import java.time.LocalDate;
import java.util.Optional;

/** Hands out synthetic person numbers (month + 80), none of them twice. */
final class PersonNumbers {
  private static final long FIRST_DAY = LocalDate.of(1900, 1, 1).toEpochDay();
  private static final int DAYS = 140 * 366;

  /** A century has 500 individual numbers a day, and the last digit tells the sex. */
  private static final int PER_DAY_AND_SEX = 250;

  private final short[] used = new short[2 * DAYS];

  /** A person's two numbers, of which one is used or one follows the other. */
  record Issued(LocalDate born, String fodselsnummer, String dNummer) {}

  /** The birthday moves back when a day's numbers have run out. */
  Issued issue(LocalDate wanted, boolean male) {
    int sex = male ? 1 : 0;
    LocalDate born = wanted;
    while (true) {
      int day = (int) (born.toEpochDay() - FIRST_DAY);
      int slot = 2 * day + sex;
      if (used[slot] == PER_DAY_AND_SEX) {
        born = born.minusDays(1);
        continue;
      }
      int place = (day + 101 * used[slot]) % PER_DAY_AND_SEX;
      used[slot]++;
      int individual = (born.getYear() < 2000 ? 0 : 500) + 2 * place + sex;
      Optional<String> fodselsnummer = number(born, 0, individual);
      Optional<String> dNummer = number(born, 40, individual);
      if (fodselsnummer.isPresent() && dNummer.isPresent()) {
        return new Issued(born, fodselsnummer.get(), dNummer.get());
      }
    }
  }

  private static Optional<String> number(LocalDate born, int addedToDay, int individual) {
    int date =
        (born.getDayOfMonth() + addedToDay) * 10_000
            + (born.getMonthValue() + 80) * 100
            + born.getYear() % 100;
    return CheckDigits.person(
        String.valueOf(1_000_000_000L + date * 1000L + individual).substring(1));
  }
}
