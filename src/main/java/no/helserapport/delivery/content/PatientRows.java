package no.helserapport.delivery.content;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** One patient's rows in one message. A row counts as exported once it has been asked for. */
public final class PatientRows {
  private final String number;
  private final Map<String, List<SourceRow>> byPart;
  private final Map<String, Map<String, List<SourceRow>>> byRowAbove = new HashMap<>();
  private final Map<String, Long> exported;

  public PatientRows(
      String number, Map<String, List<SourceRow>> byPart, Map<String, Long> exported) {
    this.number = number;
    this.byPart = byPart;
    this.exported = exported;
  }

  /** The number that the registries know the patient by. */
  public String number() {
    return number;
  }

  public SourceRow patient() {
    return all("pasient").get(0);
  }

  public List<SourceRow> all(String part) {
    return counted(part, byPart.getOrDefault(part, List.of()));
  }

  public List<SourceRow> beneath(SourceRow above, String part) {
    List<SourceRow> rows = byPart.getOrDefault(part, List.of());
    if (rows.isEmpty()) {
      return rows;
    }
    return counted(
        part,
        byRowAbove
            .computeIfAbsent(
                part,
                key ->
                    rows.stream()
                        .collect(Collectors.groupingBy(row -> Objects.requireNonNull(row.link()))))
            .getOrDefault(above.id(), List.of()));
  }

  /** One element for each row beneath this one, filled with its values. */
  public <T> List<T> elements(SourceRow above, String part, Supplier<T> element) {
    List<SourceRow> rows = beneath(above, part);
    return rows.isEmpty() ? List.of() : rows.stream().map(row -> row.fill(element.get())).toList();
  }

  private List<SourceRow> counted(String part, List<SourceRow> rows) {
    exported.merge(part, (long) rows.size(), Long::sum);
    return rows;
  }
}
