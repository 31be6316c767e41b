package no.helserapport.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import no.helserapport.store.QueryText;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/** A report's query with its parameters bound and the user's selection applied. */
final class Records {
  private final Definition definition;
  private final Selection selection;
  private final Snapshot snapshot;
  private final Map<String, String> constants;
  private final Map<String, String> types;
  private final String sql;

  Records(Definition definition, Selection selection, Snapshot snapshot) {
    this.definition = definition;
    this.selection = selection;
    this.snapshot = snapshot;
    this.constants = constants(definition, selection, snapshot);
    String all = "select * from (" + QueryText.bind(definition.query(), constants) + "\n) r";
    this.types = Cells.describe(snapshot, all);
    this.sql = all + " where " + conditions(definition, selection, types, constants);
  }

  private Records(Records original, Snapshot snapshot) {
    this.definition = original.definition;
    this.selection = original.selection;
    this.snapshot = snapshot;
    this.constants = original.constants;
    this.types = original.types;
    this.sql = original.sql;
  }

  /** The same records, read in a twin of their snapshot. */
  Records readIn(Snapshot twin) {
    return new Records(this, twin);
  }

  Definition definition() {
    return definition;
  }

  Selection selection() {
    return selection;
  }

  Snapshot snapshot() {
    return snapshot;
  }

  String sql() {
    return sql;
  }

  /** PostgreSQL's name for the type of each of the query's columns. */
  Map<String, String> types() {
    return types;
  }

  /** An expression from the header, with its parameters bound. */
  String bind(String expression) {
    return QueryText.bind(expression, constants);
  }

  /** The declared columns that this selection has. */
  List<ColumnSpec> columns() {
    return definition.columns().stream().filter(column -> holds(column.when())).toList();
  }

  /** The query whose rows are warnings for the heading. */
  Optional<String> warningQuery() {
    return Optional.ofNullable(definition.header().optional("warning")).map(this::bind);
  }

  /** The declared groups that this selection has. */
  List<GroupSpec> groups() {
    return definition.groups().stream().filter(group -> holds(group.when())).toList();
  }

  private boolean holds(@Nullable String when) {
    return when == null
        || definition.parameters().stream()
            .map(parameter -> parameter.name() + "=" + selection.value(parameter))
            .anyMatch(List.of(when.split(" or "))::contains);
  }

  private static Map<String, String> constants(
      Definition definition, Selection selection, Snapshot snapshot) {
    Map<String, String> constants = QueryText.standard(selection.period(), snapshot.now());
    constants.put(
        "units", selection.units() == null ? "null::text[]" : Sql.array(selection.units()));
    constants.put("patient", QueryText.constant(selection.patient(), "text"));
    constants.put("cohort", QueryText.constant(selection.options().get("cohort"), "text"));
    definition
        .parameters()
        .forEach(
            parameter ->
                constants.put(parameter.sqlName(), parameter.constant(selection.value(parameter))));
    return constants;
  }

  private static String conditions(
      Definition definition,
      Selection selection,
      Map<String, String> types,
      Map<String, String> constants) {
    List<String> conditions =
        new ArrayList<>(List.of("(" + definition.header().text("where", "true") + ")"));
    for (Parameter parameter : definition.parameters()) {
      if (parameter.column() != null && selection.value(parameter) != null) {
        conditions.add(filter(parameter, types.getOrDefault(parameter.column(), "")));
      }
    }
    Set<String> applied = new HashSet<>(definition.parametersUsed());
    if (definition.header().has("rules")) {
      // The rule engine has done this, and keeps the findings that no unit can be found for.
      applied.addAll(List.of("units", "patient"));
    }
    boolean hasPatient = types.containsKey("pasient_id");
    if (selection.units() != null && !applied.contains("units")) {
      boolean hasUnit = types.containsKey("enhet_id");
      String ofPatient =
          "r.pasient_id in (select pasient_id from pasient_enhet where enhet_id = any(:units))";
      conditions.add(
          limit(
              definition,
              "unit",
              hasUnit || hasPatient,
              hasUnit ? "r.enhet_id = any(:units)" : ofPatient));
    }
    if (selection.patient() != null && !applied.contains("patient")) {
      conditions.add(limit(definition, "patient", hasPatient, "r.pasient_id = :patient"));
    }
    if (selection.options().containsKey("cohort") && (hasPatient || !applied.contains("cohort"))) {
      String member =
          """
          exists (select from gruppemedlem m where m.pasient_id = r.pasient_id and m.gruppe = :cohort
                  and m.fra_dato <= %s and coalesce(m.til_dato, 'infinity') >= %s)
          """;
      boolean dated = types.containsKey("dato");
      conditions.add(
          limit(
              definition,
              "cohort",
              hasPatient,
              dated
                  ? member.formatted("coalesce(r.dato::date, :to)", "coalesce(r.dato::date, :from)")
                  : member.formatted(":to", ":from")));
    }
    return QueryText.bind(String.join(" and ", conditions), constants);
  }

  private static String filter(Parameter parameter, String columnType) {
    String column = "r." + Sql.identifier(Objects.requireNonNull(parameter.column()));
    String value = ":" + parameter.sqlName();
    boolean several = columnType.startsWith("_");
    if (parameter.type() == Parameter.Type.CODES) {
      return several
          ? column + " && " + value
          : "upper(" + column + " collate \"C\") = any(" + value + ")";
    }
    return several ? value + " = any(" + column + ")" : column + " = " + value;
  }

  /** A selection that cannot be applied is refused, unless the rows are about no patient at all. */
  private static String limit(
      Definition definition, String option, boolean possible, String condition) {
    if (!possible && definition.isPersonal()) {
      throw Failure.usage(
          new Remark(
              "'" + definition.id() + "' cannot be limited by --" + option,
              "Rapporten kan ikke avgrenses til valgt enhet, pasient eller statistikkgruppe."));
    }
    return possible ? condition : "true";
  }
}
