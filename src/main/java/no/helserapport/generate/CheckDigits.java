package no.helserapport.generate;

import java.util.Optional;

/** The modulo-11 digits of person and organisation numbers. */
final class CheckDigits {
  private CheckDigits() {}

  /** Nine digits with their two check digits; some have none. */
  static Optional<String> person(String digits) {
    return append(digits, "376189452").flatMap(ten -> append(ten, "5432765432"));
  }

  /** An organisation number that starts with 3, as those of the national test data do. */
  static String organisation(int serial) {
    String digits = String.valueOf(31_000_000 + 2 * serial);
    // Of two neighbours, at most one lacks a check digit.
    return append(digits, "32765432")
        .or(() -> append(String.valueOf(Integer.parseInt(digits) + 1), "32765432"))
        .orElseThrow();
  }

  private static Optional<String> append(String digits, String weights) {
    int sum = 0;
    for (int i = 0; i < weights.length(); i++) {
      sum += (digits.charAt(i) - '0') * (weights.charAt(i) - '0');
    }
    int check = Math.floorMod(-sum, 11);
    return check == 10 ? Optional.empty() : Optional.of(digits + check);
  }
}
