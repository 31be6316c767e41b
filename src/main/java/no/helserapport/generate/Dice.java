package no.helserapport.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Chance that repeats itself: {@link Random} and {@link StrictMath} are the same on every JVM. */
final class Dice {
  private final Random random;
  private final Map<String, Integer> asked = new HashMap<>();
  private final Map<String, List<String>> mixes = new HashMap<>();

  Dice(long seed) {
    // Neighbouring seeds would otherwise start with nearly the same draw.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  /**
   * True about once in so many, and always one of the first five times, so small extracts have it.
   */
  boolean rarely(String what, int onceIn) {
    boolean due = asked.merge(what, 1, Integer::sum) == 1 + Math.floorMod(what.hashCode(), 5);
    return random.nextInt(onceIn) == 0 || due;
  }

  /** Both ends are included. */
  int between(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  /** Log-normal, as waits and stays are: most near the median, a few far above. At least 1. */
  int around(int median, double spread) {
    return (int) Math.max(1, Math.round(median * StrictMath.exp(spread * random.nextGaussian())));
  }

  <T> T among(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /**
   * One word of a mix such as {@code "1:8 2 9:3"}, where a weight after the colon defaults to 1.
   */
  String pick(String mix) {
    return among(mixes.computeIfAbsent(mix, Dice::spreadOut));
  }

  private static List<String> spreadOut(String mix) {
    List<String> words = new ArrayList<>();
    for (String entry : mix.strip().split("\\s+", -1)) {
      String[] parts = entry.split(":", -1);
      words.addAll(
          Collections.nCopies(parts.length == 1 ? 1 : Integer.parseInt(parts[1]), parts[0]));
    }
    return words;
  }
}
