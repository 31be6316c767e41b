package no.helserapport.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.SecureRandom;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.site.Settings;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Makes, judges and hashes passwords. */
public final class Passwords {
  public static final int MIN_LENGTH = 12;

  /** Bcrypt reads no further. */
  private static final int MAX_BYTES = 72;

  private static final int MIN_DIFFERENT = 5;

  /** Without the characters that are misread when copied from paper. */
  private static final String ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789";

  private static final String GENERATED = "([%1$s]{5}-){3}[%1$s]{5}".formatted(ALPHABET);

  private static final SecureRandom RANDOM = new SecureRandom();

  private final PasswordEncoder encoder;

  Passwords(Settings settings) {
    int cost = settings.integer("portal.password-cost");
    if (cost < 10 || cost > 16) {
      throw Failure.usage("The setting portal.password-cost must be from 10 to 16");
    }
    encoder = new BCryptPasswordEncoder(cost);
  }

  /** Twenty random characters in groups of five: 99 bits. */
  public static String generate() {
    return Stream.generate(Passwords::group).limit(4).collect(Collectors.joining("-"));
  }

  /** Hashes a new password, if it is good enough. */
  String hash(String username, String password) {
    if (password.codePointCount(0, password.length()) < MIN_LENGTH) {
      throw new NotAllowed(
          "A password must have at least " + MIN_LENGTH + " characters",
          "Passordet må ha minst " + MIN_LENGTH + " tegn.");
    }
    if (isTooLong(password)) {
      throw new NotAllowed(
          "A password can be at most " + MAX_BYTES + " bytes", "Passordet er for langt.");
    }
    // A generated password can hold a short user name by chance.
    boolean holdsName =
        password.toLowerCase(Locale.ROOT).contains(username) && !password.matches(GENERATED);
    if (holdsName || password.codePoints().distinct().count() < MIN_DIFFERENT) {
      throw new NotAllowed(
          "The password is too easy to guess: it holds the user name or few different characters",
          "Passordet er for lett å gjette. Det kan ikke inneholde brukernavnet eller bestå av noen få ulike tegn.");
    }
    return Objects.requireNonNull(encoder.encode(password));
  }

  /**
   * Takes as long without a hash as with one, so that the time does not tell who has an account.
   */
  boolean matches(String password, @Nullable String hash) {
    if (hash == null || password.isEmpty() || isTooLong(password)) {
      encoder.encode(generate());
      return false;
    }
    return encoder.matches(password, hash);
  }

  private static boolean isTooLong(String password) {
    return password.getBytes(UTF_8).length > MAX_BYTES;
  }

  private static String group() {
    return RANDOM
        .ints(5, 0, ALPHABET.length())
        .mapToObj(i -> ALPHABET.substring(i, i + 1))
        .collect(Collectors.joining());
  }
}
