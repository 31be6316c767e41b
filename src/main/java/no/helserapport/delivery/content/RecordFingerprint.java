package no.helserapport.delivery.content;

import java.util.List;
import no.helserapport.delivery.selection.MessageMapping.Part;
import org.jspecify.annotations.Nullable;

/**
 * A 64-bit FNV-1a hash of a record, by which the ledger tells whether it has changed since an
 * earlier delivery. Those are stored, so the same record must give the same hash in every release.
 */
final class RecordFingerprint {
  private final List<String> names;
  private final int[] always;
  private final int[] whenGiven;

  RecordFingerprint(Part part) {
    names = List.copyOf(part.values().keySet());
    always = part.fingerprint().stream().mapToInt(names::indexOf).toArray();
    whenGiven =
        names.stream()
            .filter(name -> !part.fingerprint().contains(name) && !part.restates().contains(name))
            .mapToInt(names::indexOf)
            .toArray();
  }

  long of(
      String number,
      String id,
      @Nullable String unit,
      @Nullable String above,
      @Nullable String[] values) {
    long hash = mix(mix(mix(0xcbf29ce484222325L ^ seed(number), id), unit), above);
    for (int index : always) {
      hash = mix(hash, values[index]);
    }
    for (int index : whenGiven) {
      if (values[index] != null) {
        hash = mix(mix(hash, names.get(index)), values[index]);
      }
    }
    return hash;
  }

  /** A drawn number is its own seed. */
  private static long seed(String number) {
    long seed = 0;
    for (int i = 0; i < number.length(); i++) {
      seed = seed * 10 + (number.charAt(i) - '0');
    }
    return seed;
  }

  private static long mix(long start, @Nullable String text) {
    long hash = start;
    for (int i = 0; text != null && i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return (hash ^ 0xFFFF) * 0x100000001b3L;
  }
}
