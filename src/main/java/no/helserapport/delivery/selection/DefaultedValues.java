package no.helserapport.delivery.selection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import no.helserapport.extract.Field;
import no.helserapport.site.Settings;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Sql;

/** The values written where the extract has none, and how often, so that none goes unnoticed. */
public final class DefaultedValues {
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

  private static final Map<String, String> EARLIER_NAMES =
      Map.of("frittBehandlingsvalg", "frittSykehusvalg");

  private final Settings settings;
  private final String registry;
  private final Map<String, Use> uses = new LinkedHashMap<>();

  DefaultedValues(Settings settings, String registry) {
    this.settings = settings;
    this.registry = registry;
  }

  public String of(String name, String builtIn) {
    String earlier = settings.text(key(EARLIER_NAMES.getOrDefault(name, name)), builtIn);
    return settings.text(key(name), earlier);
  }

  /** Refuses a site's default that is not a code of the column that it stands in for. */
  public void requireCode(Snapshot snapshot, String name, String builtIn, Field column) {
    String value = of(name, builtIn);
    String codes = "select kode from kode where kodeverk = any(%s)";
    if (!value.equals(builtIn)) {
      List<String> known =
          snapshot.rows(codes.formatted(Sql.array(column.codeLists())), row -> row.getString(1));
      if (!known.isEmpty() && !known.contains(value)) {
        throw Failure.usage(
            "The setting %s is '%s', which is not a code in list %s"
                .formatted(key(name), value, String.join("/", column.codeLists())));
      }
    }
  }

  private String key(String name) {
    return registry + ".default." + name;
  }

  public void used(String name, String value) {
    uses.computeIfAbsent(name, key -> new Use(value)).records++;
  }

  /** One note on them all, if any was used. */
  public Optional<String> note() {
    return uses.entrySet().stream()
        .map(
            use ->
                "%s=%s (%d)"
                    .formatted(use.getKey(), use.getValue().value(), use.getValue().records()))
        .reduce((some, more) -> some + ", " + more)
        .map(list -> "Required values that the extract lacks got their defaults: " + list);
  }
}
