package no.helserapport.suppress;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Arithmetic modulo the prime 2^61 - 1. Unlike floating point it needs no tolerance to tell zero,
 * and unlike fractions its numbers never grow.
 */
final class Residues {
  private static final long PRIME = (1L << 61) - 1;
  private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);

  private Residues() {}

  static long of(BigDecimal number) {
    long digits = number.unscaledValue().mod(BIG_PRIME).longValue();
    return number.scale() == 0
        ? digits
        : times(
            digits,
            BigInteger.TEN.modPow(BigInteger.valueOf(-number.scale()), BIG_PRIME).longValue());
  }

  static long plus(long a, long b) {
    long sum = a + b;
    return sum >= PRIME ? sum - PRIME : sum;
  }

  static long negated(long a) {
    return a == 0 ? 0 : PRIME - a;
  }

  static long times(long a, long b) {
    long low = a * b;
    return plus(low & PRIME, Math.multiplyHigh(a, b) << 3 | low >>> 61);
  }

  static long inverse(long a) {
    return a == 1 || a == PRIME - 1 ? a : BigInteger.valueOf(a).modInverse(BIG_PRIME).longValue();
  }
}
