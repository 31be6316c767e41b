package no.helserapport.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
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
 * Any other lies where its unit did on the row's first day within the period.
 *
 * @param units the tops of the subtrees; null for all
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
    return condition(table, this::patients);
  }

  String condition(ExtractTable table, Supplier<String> patients) {
    List<String> conditions = new ArrayList<>(List.of("true"));
    if (!table.revisioned()) {
      if (units != null && (table.has("enhet_id") || table.name().equals("enhet"))) {
        conditions.add(concernsUnits(table.has("enhet_id") ? "t.enhet_id" : "t.id", units));
      }
      return String.join(" and ", conditions);
    }
    conditions.add(ofPatient("t"));
    conditions.add(inPeriod(table));
    if (table.hasUnit()) {
      conditions.add(inUnits("t.enhet_id", day("t"), day("t")));
    } else if (units != null || !period.equals(Period.ALWAYS)) {
      conditions.add("t.pasient_id in (" + patients.get() + ")");
    }
    return String.join(" and ", conditions);
  }

  /** The SQL for the day that places a row of a view in the organisation. */
  public String day(String alias) {
    return bind("greatest(%1$s.enhet_dato, least(:from, %1$s.enhet_til_dato))".formatted(alias));
  }

  /** The condition that a unit lay beneath the tops on one of some days, or is unknown. */
  public String inUnits(String unit, String firstDay, String lastDay) {
    return units == null
        ? "true"
        : """
        coalesce((%1$s in (select enhet_id from enhet_tre_periode where over_id = any(%2$s))
          and innenfor((select enhetsdager(%2$s)), %1$s, %3$s, %4$s))
          or %1$s not in (select id from alle_enhet), true)
        """
            .formatted(unit, Sql.array(units), firstDay, lastDay);
  }

  Scope atAnyTime() {
    return new Scope(Period.ALWAYS, units, patient);
  }

  /** The condition that some days meet the period. */
  String meets(String firstDay, String lastDay) {
    return bind("(%s <= :to and %s >= :from)".formatted(firstDay, lastDay));
  }

  /** The SQL for a day, or for the period's last if that is earlier. */
  String lastWithin(String day) {
    return bind("case when %1$s > :to then :to else %1$s end".formatted(day));
  }

  String ofPatient(String alias) {
    return patient == null ? "true" : alias + ".pasient_id = " + Sql.literal(patient);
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

  /** The units themselves, those they inherit from, and those cut off from any tree. */
  private String concernsUnits(String unit, List<String> tops) {
    return """
        (%1$s in (select o.over_id from enhet_tre_periode t
                  join enhet_tre_periode o on o.enhet_id = t.enhet_id
                    and o.fra_dato <= t.til_dato and t.fra_dato <= o.til_dato
                  where t.over_id = any(%2$s) and %3$s)
         or %1$s not in (select e.id from enhet e join alle_enhet topp on topp.id = e.virksomhet_id
                         where topp.overordnet_id is null))
        """
        .formatted(
            unit,
            Sql.array(tops),
            meets("greatest(t.fra_dato, o.fra_dato)", "least(t.til_dato, o.til_dato)"));
  }

  /** A query for the patients who have a row in scope. */
  String patients() {
    return Extract.tables().stream()
        .filter(table -> table.has("pasient_id") && table.has("enhet_id"))
        .map(table -> "select t.pasient_id from " + table.name() + " t where " + condition(table))
        .collect(Collectors.joining(" union all ", "select distinct pasient_id from (", ") p"));
  }

  private String bind(String sql) {
    Map<String, String> constants = QueryText.standard(period, period.end());
    constants.put("now", "naa()");
    return QueryText.bind(sql, constants);
  }
}
