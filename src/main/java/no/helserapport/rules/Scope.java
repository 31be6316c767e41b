package no.helserapport.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.store.QueryText;
import no.helserapport.support.Period;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a delivery or report for a period and some units would use. A row that cannot be
 * placed, since its unit or the row above it is unknown, is in every scope: it might belong there.
 *
 * @param units every unit of the subtree; null for all
 * @param patient one patient's current id; null for all
 */
public record Scope(Period period, @Nullable List<String> units, @Nullable String patient) {
  public static final Scope EVERYTHING = new Scope(Period.ALWAYS, null, null);

  /** A query for the ids of a table's rows in this scope, drafts among them. */
  public String ids(ExtractTable table) {
    return "select t.id from alle_" + table.name() + " t where " + condition(table);
  }

  /** The condition on a row {@code t} of the table's view. */
  public String condition(ExtractTable table) {
    List<String> conditions = new ArrayList<>(List.of("true"));
    if (!table.revisioned()) {
      if (units != null && (table.has("enhet_id") || table.name().equals("enhet"))) {
        conditions.add(concernsUnits(table.has("enhet_id") ? "t.enhet_id" : "t.id", units));
      }
      return String.join(" and ", conditions);
    }
    if (patient != null) {
      conditions.add("t.pasient_id = " + Sql.literal(patient));
    }
    conditions.add(inPeriod(table));
    if (table.hasUnit()) {
      conditions.add(inUnits("t.enhet_id"));
    } else if (units != null || !period.equals(Period.ALWAYS)) {
      conditions.add("t.pasient_id in (" + patients() + ")");
    }
    return String.join(" and ", conditions);
  }

  /** The condition on a finding {@code r} about something outside the extract. */
  String outsideCondition() {
    String ofPatient = patient == null ? "true" : "r.pasient_id = " + Sql.literal(patient);
    return bind("coalesce(r.dato between :from and :to, true)")
        + " and "
        + inUnits("r.enhet_id")
        + " and "
        + ofPatient;
  }

  private String inPeriod(ExtractTable table) {
    if (period.equals(Period.ALWAYS)) {
      return "true";
    }
    if (table.inPeriod() != null) {
      return "(" + bind(table.inPeriod()) + ")";
    }
    return table
        .parentTable()
        .filter(ExtractTable::hasUnit)
        .map(
            above ->
                "not exists (select from (select t.id from alle_%s t where (%s) is not true) utenfor where utenfor.id = t.%s)"
                    .formatted(above.name(), inPeriod(above), table.parentColumn()))
        .orElse("true");
  }

  private String inUnits(String unit) {
    return units == null
        ? "true"
        : "coalesce(%s = any(%s) or %1$s not in (select id from alle_enhet), true)"
            .formatted(unit, Sql.array(units));
  }

  /** The units themselves, those they inherit from, and those cut off from any tree. */
  private static String concernsUnits(String unit, List<String> units) {
    return """
        (%1$s in (select over_id from enhet_tre where enhet_id = any(%2$s))
         or %1$s not in (select e.id from enhet e join alle_enhet topp on topp.id = e.virksomhet_id
                         where topp.overordnet_id is null))
        """
        .formatted(unit, Sql.array(units));
  }

  private String patients() {
    return Extract.tables().stream()
        .filter(table -> table.has("pasient_id") && table.has("enhet_id"))
        .map(table -> "select t.pasient_id from " + table.name() + " t where " + condition(table))
        .collect(Collectors.joining(" union all "));
  }

  private String bind(String sql) {
    Map<String, String> constants = QueryText.standard(period, period.end());
    constants.put("now", "naa()");
    return QueryText.bind(sql, constants);
  }
}
