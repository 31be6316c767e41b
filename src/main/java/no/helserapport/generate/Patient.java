package no.helserapport.generate;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * One generated person.
 *
 * @param earlierId the record that the person's first care is on; for most the same as {@code id}
 */
record Patient(
    String id,
    String earlierId,
    LocalDate born,
    boolean male,
    @Nullable LocalDate died,
    District district) {

  int age(LocalDate day) {
    return (int) ChronoUnit.YEARS.between(born, day);
  }
}
