package no.helserapport.inbound;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the site's own unit for one that a message names. Where two fit, none is taken. */
final class UnitMatch {
  private final Map<String, Map<String, String>> stored;
  private final List<String> sites;

  /**
   * Looks among the stored units, each with its columns.
   *
   * @param made the ids that are given to messages' units
   */
  UnitMatch(Map<String, Map<String, String>> stored, Set<String> made) {
    this.stored = stored;
    sites = stored.keySet().stream().filter(id -> !made.contains(id)).toList();
  }

  /** By RESH id, or by a number, which means the same only within one institution. */
  Optional<String> unit(String institution, String number, Map<String, String> columns) {
    String resh = columns.get("resh_id");
    List<String> byResh = where(id -> resh != null && resh.equals(value(id, "resh_id")));
    List<String> byNumber =
        where(
            id ->
                number.equals(value(id, "npr_enhetsnummer"))
                    && (resh == null || value(id, "resh_id") == null || byResh.contains(id))
                    && mayBelong(id, institution, columns.get("orgnr")));
    return only(byNumber).or(() -> only(byResh));
  }

  /** The highest unit with the organisation number, or with a municipality's care beneath it. */
  Optional<String> top(Map<String, String> columns, boolean wholeMunicipality) {
    return only(highest("orgnr", columns.get("orgnr")))
        .or(
            () ->
                only(
                    highest("kommunenummer", columns.get("kommunenummer")).stream()
                        .filter(id -> wholeMunicipality && hasMunicipalCare(id))
                        .toList()));
  }

  private List<String> highest(String column, @Nullable String wanted) {
    return where(
        id ->
            wanted != null
                && wanted.equals(value(id, column))
                && upwards(id).stream()
                    .skip(1)
                    .noneMatch(over -> wanted.equals(value(over, column))));
  }

  private boolean hasMunicipalCare(String top) {
    return sites.stream()
        .anyMatch(id -> "PLO".equals(value(id, "sektor")) && upwards(id).contains(top));
  }

  private boolean mayBelong(String id, String institution, @Nullable String place) {
    List<String> numbers =
        upwards(id).stream().map(over -> value(over, "orgnr")).filter(Objects::nonNull).toList();
    return numbers.isEmpty() || numbers.contains(institution) || numbers.contains(place);
  }

  /** The unit and those above it. */
  private List<String> upwards(String id) {
    List<String> chain = new ArrayList<>();
    for (String at = id; at != null && !chain.contains(at); at = value(at, "overordnet_id")) {
      chain.add(at);
    }
    return chain;
  }

  private List<String> where(Predicate<String> fits) {
    return sites.stream().filter(fits).toList();
  }

  private @Nullable String value(String id, String column) {
    return stored.getOrDefault(id, Map.of()).get(column);
  }

  private static Optional<String> only(List<String> ids) {
    return ids.size() == 1 ? Optional.of(ids.get(0)) : Optional.empty();
  }
}
