package no.helserapport.report.records;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.Parameter;
import no.helserapport.store.QueryText;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import no.helserapport.support.Remark;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/** Writes one run of a report's query: its parameters bound, and the user's selection applied. */
public final class RecordQuery {
  private final Definition definition;
  private final Selection selection;
  private final Snapshot snapshot;
  private final Map<String, String> types;

  public RecordQuery(Definition definition, Selection selection, Snapshot snapshot) {
    this.definition = definition;
    this.selection = selection;
    this.snapshot = snapshot;
    this.types =
        SqlCells.describe(
            snapshot,
            "select * from (" + QueryText.bind(definition.query(), constants()) + "\n) r");
  }

  public Definition definition() {
    return definition;
  }

  public Selection selection() {
    return selection;
  }

  Snapshot snapshot() {
    return snapshot;
  }

  /** The columns that the query itself gives. */
  Map<String, String> types() {
    return types;
  }

  boolean hasDate(String column) {
    return List.of("date", "timestamptz").contains(types.getOrDefault(column, ""));
  }

  public Map<String, String> constants() {
    return constants(selection.period(), selection.units());
  }

  /** The period's last day, or the present for a report without one. */
  public String lastDay() {
    return UnitTree.date(definition.usesPeriod() ? selection.period().to() : Period.LATEST);
  }

  /**
   * The day that a row gives for itself, if any. What lasts is placed by its first day within the
   * period, as it is for the rules.
   */
  public Optional<String> ownDay() {
    if (hasDate("enhet_dato") && hasDate("enhet_til_dato") && definition.usesPeriod()) {
      return Optional.of(
          "greatest(r.enhet_dato::date, least(%s, r.enhet_til_dato::date))"
              .formatted(definition.usesStart() ? ":from" : ":to"));
    }
    return Stream.of("enhet_dato", "dato")
        .filter(this::hasDate)
        .findFirst()
        .map(column -> "r." + column + "::date");
  }

  /** Whether the query takes the selected units to be the same on all days. */
  boolean takesUnitsAsFixed() {
    Set<String> used = definition.parametersUsed();
    return selection.units() != null && used.contains("units") && !datesUnits(used);
  }

  private static boolean datesUnits(Set<String> used) {
    return used.contains("unit") || used.contains("unit_days");
  }

  /** The selected rows, each placed in the tree by an expression over the query's row {@code r}. */
  String rows(String day) {
    return run(day, constants(), unitCondition());
  }

  /** The same for a period, with the organisation as it was on one day. */
  String rowsAsOn(LocalDate treeDay, Period period, String day) {
    List<String> units =
        takesUnitsAsFixed()
            ? snapshot.rows(
                selection.tree().beneathOn(UnitTree.date(treeDay)), row -> row.getString(1))
            : selection.units();
    return UnitTree.asOn(UnitTree.date(treeDay))
        + run(day, constants(period, units), unitCondition());
  }

  /** The rows of a period, whatever unit they are in. */
  public String rowsAnywhere(Period period, String day) {
    return run(day, constants(period, selection.units()), "true");
  }

  private String run(String day, Map<String, String> constants, String inUnits) {
    StringBuilder added = new StringBuilder();
    if (!types.containsKey("enhet_dato")) {
      added.append(", ").append(day).append(" as enhet_dato");
    }
    if (selection.tree().hasHistory()) {
      added.append(", ").append(day).append(" as " + UnitTree.DAY);
    }
    return "select * from (select r.*%s from (%s\n) r) r where %s"
        .formatted(
            QueryText.bind(added.toString(), constants),
            QueryText.bind(definition.query(), constants),
            QueryText.bind(inUnits + " and " + otherConditions(), constants));
  }

  private Map<String, String> constants(Period period, @Nullable List<String> units) {
    LocalDate today = snapshot.now().toLocalDate();
    Map<String, String> constants = QueryText.standard(period, snapshot.now());
    constants.put("today", UnitTree.date(today));
    constants.put("until", UnitTree.date(Collections.min(List.of(period.to(), today))));
    constants.put("unit", QueryText.constant(selection.tree().chosen(), "text"));
    constants.put("units", units == null ? "null::text[]" : Sql.array(units));
    constants.put("unit_days", QueryText.constant(selection.tree().chosenDays(), "jsonb"));
    constants.put("patient", QueryText.constant(selection.patient(), "text"));
    constants.put("cohort", QueryText.constant(selection.options().get("cohort"), "text"));
    for (Parameter parameter : definition.parameters()) {
      constants.put(parameter.sqlName(), parameter.constant(selection.value(parameter)));
    }
    return constants;
  }

  private String unitCondition() {
    // The rule engine has done this, and keeps the findings that no unit can be found for.
    if (definition.header().has("rules")) {
      return "true";
    }
    boolean hasUnit = types.containsKey("enhet_id");
    boolean byDay = hasUnit && selection.tree().hasHistory();
    String day = "r.enhet_id, r.%1$s, r.%1$s".formatted(UnitTree.DAY);
    // The views show a stay that spans a move to both sides; each counts only its own days.
    String own =
        byDay && definition.hasFigures() && snapshot.access().units() != null
            ? " and (r.enhet_id <> all(brukers_skiftende_enheter()) or innenfor(brukers_dager(), %s))"
                .formatted(day)
            : "";
    String onItsDay =
        byDay ? " and (:unit_days -> r.enhet_id is null or innenfor(:unit_days, " + day + "))" : "";
    Set<String> used = definition.parametersUsed();
    if (selection.units() == null || used.contains("units") || used.contains("unit")) {
      return "true" + own;
    }
    String ofPatient =
        """
        r.pasient_id in (select pasient_id from pasient_enhet
          where enhet_id = any(:units) and innenfor(:unit_days, enhet_id, enhet_dato, enhet_til_dato))
        """;
    return limit(
            "unit",
            hasUnit || types.containsKey("pasient_id"),
            hasUnit ? "r.enhet_id = any(:units)" + onItsDay : ofPatient)
        + own;
  }

  private String otherConditions() {
    List<String> conditions =
        new ArrayList<>(List.of("(" + definition.header().text("where", "true") + "\n)"));
    for (Parameter parameter : definition.parameters()) {
      if (parameter.column() != null && selection.value(parameter) != null) {
        conditions.add(filter(parameter));
      }
    }
    Set<String> applied = definition.parametersUsed();
    boolean hasPatient = types.containsKey("pasient_id");
    if (selection.patient() != null
        && !applied.contains("patient")
        && !definition.header().has("rules")) {
      conditions.add(limit("patient", hasPatient, "r.pasient_id = :patient"));
    }
    if (selection.options().containsKey("cohort") && (hasPatient || !applied.contains("cohort"))) {
      String member =
          """
          exists (select from gruppemedlem m where m.pasient_id = r.pasient_id and m.gruppe = :cohort
                  and m.fra_dato <= %s and coalesce(m.til_dato, 'infinity') >= %s)
          """;
      conditions.add(
          limit(
              "cohort",
              hasPatient,
              types.containsKey("dato")
                  ? member.formatted("coalesce(r.dato::date, :to)", "coalesce(r.dato::date, :from)")
                  : member.formatted(":to", ":from")));
    }
    return String.join(" and ", conditions);
  }

  private String filter(Parameter parameter) {
    String name =
        definition
            .header()
            .get("parameters")
            .get(parameter.name())
            .get("column")
            .among("column", types.keySet());
    String column = "r." + Sql.identifier(name);
    String value = ":" + parameter.sqlName();
    boolean several = types.getOrDefault(name, "").startsWith("_");
    if (parameter.type() == Parameter.Type.CODES) {
      return several
          ? column + " && " + value
          : "upper(" + column + " collate \"C\") = any(" + value + ")";
    }
    return several ? value + " = any(" + column + ")" : column + " = " + value;
  }

  /** A selection that cannot be applied is refused, unless the rows are about no patient at all. */
  private String limit(String option, boolean possible, String condition) {
    if (!possible && definition.isPersonal()) {
      throw Failure.usage(
          new Remark(
              "'" + definition.id() + "' cannot be limited by --" + option,
              "Rapporten kan ikke avgrenses til valgt enhet, pasient eller statistikkgruppe."));
    }
    return possible ? condition : "true";
  }
}
