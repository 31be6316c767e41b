package no.helserapport.delivery;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import no.helserapport.site.Settings;

/** The values written where the extract has none, and how often, so that none goes unnoticed. */
final class Defaults {
  /** A default and the number of records that got it. */
  static final class Use {
    private final String value;
    private long records;

    private Use(String value) {
      this.value = value;
    }

    String value() {
      return value;
    }

    long records() {
      return records;
    }
  }

  private final Settings settings;
  private final String registry;
  private final Map<String, Use> uses = new LinkedHashMap<>();

  Defaults(Settings settings, String registry) {
    this.settings = settings;
    this.registry = registry;
  }

  String of(String name, String builtIn) {
    return settings.text(registry + ".default." + name, builtIn);
  }

  void used(String name, String value) {
    uses.computeIfAbsent(name, key -> new Use(value)).records++;
  }

  /** One note on them all, if any was used. */
  Optional<String> note() {
    return uses.entrySet().stream()
        .map(
            use ->
                "%s=%s (%d)"
                    .formatted(use.getKey(), use.getValue().value(), use.getValue().records()))
        .reduce((some, more) -> some + ", " + more)
        .map(list -> "Required values that the extract lacks got their defaults: " + list);
  }
}
