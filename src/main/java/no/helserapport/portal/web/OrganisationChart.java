package no.helserapport.portal.web;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.store.Store;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/**
 * The unit tree, in the order of an organisation chart. A unit of null stands for every unit.
 *
 * @param above for each unit, when it lay beneath each unit; itself is among them
 */
public record OrganisationChart(Map<String, Unit> units, Map<String, List<Placing>> above) {

  /** A unit as it is now, with the ids of itself and all above it. */
  public record Unit(
      String id, String name, @Nullable String sector, List<String> lineage, boolean closed) {
    /** Indented for a list of options, where markup cannot do it. */
    public String indented() {
      return "\u2003".repeat(lineage.size() - 1) + name + (closed ? " (nedlagt)" : "");
    }
  }

  /** An unbroken time beneath one unit. */
  record Placing(String top, LocalDate from, LocalDate to) {}

  public static OrganisationChart read(Store store) {
    Map<String, Unit> units = new LinkedHashMap<>();
    store
        .jdbc()
        .sql(
            """
            select e.id, e.navn, e.sektor, array_agg(t.over_id), e.nedlagt_dato < current_date
            from full_access.enhet e join full_access.enhet_tre t on t.enhet_id = e.id
            group by e.id, e.navn, e.sektor, e.nedlagt_dato, e.rekkefolge order by e.rekkefolge
            """)
        .query(
            (row, number) ->
                new Unit(
                    row.getString(1),
                    row.getString(2),
                    row.getString(3),
                    List.of((String[]) row.getArray(4).getArray()),
                    row.getBoolean(5)))
        .list()
        .forEach(unit -> units.put(unit.id(), unit));
    return new OrganisationChart(units, placings(store));
  }

  private static Map<String, List<Placing>> placings(Store store) {
    Map<String, List<Placing>> above = new HashMap<>();
    store
        .jdbc()
        .sql(
            """
            select enhet_id, over_id, lower(dager), upper(dager) - 1
            from (select enhet_id, over_id, unnest(range_agg(daterange(fra_dato, til_dato, '[]'))) as dager
                  from full_access.enhet_tre_periode group by 1, 2) t
            """)
        .query(
            row -> {
              above
                  .computeIfAbsent(row.getString(1), unit -> new ArrayList<>())
                  .add(
                      new Placing(
                          row.getString(2),
                          row.getObject(3, LocalDate.class),
                          row.getObject(4, LocalDate.class)));
            });
    return above;
  }

  /** Whether the unit lies beneath the top now. */
  public boolean covers(@Nullable String top, @Nullable String unit) {
    if (top == null) {
      return true;
    }
    Unit found = units.get(unit);
    return found != null && found.lineage().contains(top);
  }

  /** Whether the unit lay beneath the top on every day of the period. */
  boolean covers(@Nullable String top, @Nullable String unit, Period period) {
    return top == null
        || above.getOrDefault(unit, List.of()).stream()
            .anyMatch(
                placing ->
                    placing.top().equals(top)
                        && !placing.from().isAfter(period.from())
                        && !placing.to().isBefore(period.to()));
  }

  /** Whether the unit is known, and has lain beneath the top at some time. */
  boolean hasCovered(@Nullable String top, String unit) {
    return above.getOrDefault(unit, List.of()).stream()
        .anyMatch(placing -> top == null || placing.top().equals(top));
  }

  public String name(@Nullable String unit) {
    if (unit == null) {
      return "Alle enheter";
    }
    Unit found = units.get(unit);
    return found == null ? unit : found.name();
  }
}
