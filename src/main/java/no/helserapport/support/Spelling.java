package no.helserapport.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests the name that a user probably meant. */
public final class Spelling {
  private Spelling() {}

  public static Optional<String> nearest(String given, Collection<String> known) {
    // Two letters that have changed places are one slip.
    DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance();
    String wanted = given.toLowerCase(Locale.ROOT);
    return known.stream()
        .min(Comparator.comparing(name -> distance.apply(wanted, name.toLowerCase(Locale.ROOT))));
  }

  /** Whether a known name is at most a few keystrokes away. */
  public static boolean isNear(String given, Collection<String> known) {
    LevenshteinDistance distance = new LevenshteinDistance(given.length() > 5 ? 3 : 1);
    String wanted = given.toLowerCase(Locale.ROOT);
    return known.stream().anyMatch(name -> distance.apply(wanted, name) >= 0);
  }

  /** A clause to end a message with, or nothing when no name is known. */
  public static String hint(String given, Collection<String> known) {
    return nearest(given, known).map(name -> "; the nearest is '" + name + "'").orElse("");
  }
}
