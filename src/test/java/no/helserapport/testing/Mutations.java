package no.helserapport.testing;

import java.util.List;
import java.util.Random;

/** Damages a text as an editor, a transfer or a hasty hand might. */
public final class Mutations {
  private Mutations() {}

  /** One to three cuts, repeats or insertions of the given pieces. */
  public static String of(String text, List<String> pieces, Random random) {
    String damaged = text;
    for (int edits = 1 + random.nextInt(3); edits > 0 && !damaged.isEmpty(); edits--) {
      int from = random.nextInt(damaged.length());
      int to = Math.min(damaged.length(), from + random.nextInt(random.nextBoolean() ? 4 : 40));
      String piece = pieces.get(random.nextInt(pieces.size()));
      String middle =
          switch (random.nextInt(4)) {
            case 0 -> "";
            case 1 -> piece;
            case 2 -> piece + damaged.substring(from, to);
            default -> damaged.substring(from, to).repeat(2);
          };
      damaged = damaged.substring(0, from) + middle + damaged.substring(to);
    }
    return damaged;
  }
}
