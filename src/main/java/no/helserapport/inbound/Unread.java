package no.helserapport.inbound;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import no.helserapport.reader.Names;

/** Counts the elements and attributes of a file that nothing reads. */
final class Unread {
  private static final int MOST_NAMES = 40;
  private static final int LONGEST_NAME = 100;

  private final Map<String, Long> counts = new TreeMap<>();

  /** One of a patient's elements, which may be unknown as a whole. */
  void record(MessageElement record) {
    if (record.isUntouched()) {
      count("Objektholder/" + record.name);
    } else {
      rest(record);
    }
  }

  void rest(MessageElement node) {
    node.leftovers(this::count);
  }

  boolean isEmpty() {
    return counts.isEmpty();
  }

  /** Such as {@code Episode/@delytelse (12), Episode/Tvang (3)}. */
  String listed() {
    return counts.entrySet().stream()
        .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
        .collect(Collectors.joining(", "));
  }

  private void count(String name) {
    String shown = name.substring(0, Math.min(name.length(), LONGEST_NAME));
    if (!counts.containsKey(shown)) {
      shown = Names.printable(shown);
    }
    counts.merge(
        counts.size() < MOST_NAMES || counts.containsKey(shown) ? shown : "…", 1L, Long::sum);
  }
}
