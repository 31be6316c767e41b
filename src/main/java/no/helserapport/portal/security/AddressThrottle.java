package no.helserapport.portal.security;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** Stops one machine from trying a few passwords on each of many accounts. */
final class AddressThrottle {
  private static final Duration WINDOW = Duration.ofMinutes(10);

  private final int limit;
  private final Map<String, Attempts> byAddress = new HashMap<>();

  private record Attempts(Instant first, int count) {}

  AddressThrottle(int limit) {
    this.limit = limit;
  }

  /** Counts an attempt, and tells whether it may go on. */
  synchronized boolean admit(String address, Instant now) {
    byAddress.values().removeIf(attempts -> !attempts.first().plus(WINDOW).isAfter(now));
    return byAddress
            .merge(
                address,
                new Attempts(now, 1),
                (old, one) -> new Attempts(old.first(), old.count() + 1))
            .count()
        <= limit;
  }

  /** Takes back an attempt that succeeded: a whole hospital may share one address. */
  synchronized void forgive(String address) {
    byAddress.computeIfPresent(address, (key, old) -> new Attempts(old.first(), old.count() - 1));
  }
}
