package no.helserapport.portal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.store.Store;
import org.jspecify.annotations.Nullable;

/** The unit tree, in the order of an organisation chart. A unit of null stands for every unit. */
record Organisation(Map<String, Unit> units) {

  /** A unit with the ids of itself and all above it. */
  record Unit(String id, String name, @Nullable String sector, List<String> lineage) {
    /** Indented for a list of options, where markup cannot do it. */
    public String indented() {
      return "\u2003".repeat(lineage.size() - 1) + name;
    }
  }

  static Organisation read(Store store) {
    Map<String, Unit> units = new LinkedHashMap<>();
    store
        .jdbc()
        .sql(
            """
            select e.id, e.navn, e.sektor, array_agg(t.over_id)
            from full_access.enhet e join full_access.enhet_tre t on t.enhet_id = e.id
            group by e.id, e.navn, e.sektor, e.rekkefolge order by e.rekkefolge
            """)
        .query(
            (row, number) ->
                new Unit(
                    row.getString(1),
                    row.getString(2),
                    row.getString(3),
                    List.of((String[]) row.getArray(4).getArray())))
        .list()
        .forEach(unit -> units.put(unit.id(), unit));
    return new Organisation(units);
  }

  boolean covers(@Nullable String top, @Nullable String unit) {
    if (top == null) {
      return true;
    }
    Unit found = units.get(unit);
    return found != null && found.lineage().contains(top);
  }

  public String name(@Nullable String unit) {
    if (unit == null) {
      return "Alle enheter";
    }
    Unit found = units.get(unit);
    return found == null ? unit : found.name();
  }
}
