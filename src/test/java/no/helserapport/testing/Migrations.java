package no.helserapport.testing;

import java.util.Map;
import java.util.TreeMap;
import no.helserapport.support.Resources;

/** For tests that put rows in a store of an earlier version, and migrate it on. */
public final class Migrations {
  private Migrations() {}

  /** The SQL of these migrations and those between them, in order. */
  public static String between(int first, int last) {
    Map<Integer, String> texts = new TreeMap<>();
    for (String path : Resources.list("sql/migrations")) {
      int version = Integer.parseInt(path.replaceFirst(".*/V(\\d+)__.*", "$1"));
      if (version >= first && version <= last) {
        texts.put(version, Resources.text(path));
      }
    }
    return String.join("\n", texts.values());
  }
}
