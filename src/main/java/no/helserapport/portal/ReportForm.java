package no.helserapport.portal;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.report.Definition;
import no.helserapport.report.Parameter;
import no.helserapport.report.Reports;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Store;
import no.helserapport.support.Oslo;
import no.helserapport.support.Sql;

/**
 * The fields that one report's form has for one visitor.
 *
 * @param own the report's own parameters
 * @param sortKeys what its first table can be sorted on
 */
record ReportForm(
    boolean patient,
    boolean suppress,
    List<Field> own,
    List<Choice> cohorts,
    List<Choice> sortKeys) {

  /** Longer code lists are typed, not ticked. */
  private static final int MOST_TICKS = 80;

  /** One option of a list. */
  record Choice(String value, String label) {}

  /**
   * A parameter as an input: {@code text}, {@code number}, {@code date}, {@code one} or {@code
   * many}.
   */
  record Field(Parameter parameter, String kind, List<Choice> choices) {}

  static ReportForm of(Definition report, Visitor visitor, Store store) {
    try (Snapshot snapshot = store.snapshot(visitor.access(), Oslo.now())) {
      boolean seesPatients = visitor.role().seesPatients();
      return new ReportForm(
          seesPatients && report.listsPatients(),
          (seesPatients || visitor.access().seesExactFigures()) && !report.listsPatients(),
          report.parameters().stream().map(parameter -> field(parameter, snapshot)).toList(),
          choices(snapshot, "select distinct gruppe, gruppe from statistikkgruppe order by 1"),
          report.sortKeys().entrySet().stream()
              .map(key -> new Choice(key.getKey(), key.getValue()))
              .toList());
    }
  }

  /** What the form holds at first: this year so far, and each parameter's default. */
  static Form initial(Definition report) {
    return initial(report, LocalDate.now(Oslo.ZONE));
  }

  /**
   * January's deliveries and meetings are about the year that ended, so its findings are kept in.
   */
  static Form initial(Definition report, LocalDate today) {
    Map<String, String> values = new HashMap<>();
    if (report.usesPeriod()) {
      boolean findings = List.of(Reports.FINDINGS, RolePages.CHECKPOINTS).contains(report.id());
      values.put("from", today.minusMonths(findings ? 1 : 0).withDayOfYear(1).toString());
      values.put("to", today.toString());
    }
    for (Parameter parameter : report.parameters()) {
      if (parameter.fallback() != null) {
        values.put(parameter.name(), parameter.fallback());
      }
    }
    return Form.of(values);
  }

  private static Field field(Parameter parameter, Snapshot snapshot) {
    List<Choice> choices =
        parameter.choices().stream().map(choice -> new Choice(choice, choice)).toList();
    if (parameter.name().equals("decided-by")) {
      String deciders =
          "select id, navn from tjenesteyter where id in (select faglig_ansvarlig_id from alle_vedtak) order by navn collate norsk";
      return new Field(parameter, "one", choices(snapshot, deciders));
    }
    if (!parameter.codeLists().isEmpty()) {
      String codes =
          "select kode, kode || ' ' || min(tekst) from kode where kodeverk = any(%s) group by kode order by case when kode ~ '^\\d+$' then length(kode) end, kode";
      choices =
          choices(snapshot, codes.formatted(Sql.array(parameter.codeLists()))).stream()
              .filter(
                  code ->
                      parameter.choices().isEmpty() || parameter.choices().contains(code.value()))
              .toList();
    }
    if (!choices.isEmpty() && choices.size() <= MOST_TICKS) {
      return new Field(
          parameter, parameter.type() == Parameter.Type.CODES ? "many" : "one", choices);
    }
    String kind =
        switch (parameter.type()) {
          case INTEGER -> "number";
          case DATE, TIME -> "date";
          case TEXT, CODES, DECIMAL -> "text";
        };
    return new Field(parameter, kind, List.of());
  }

  private static List<Choice> choices(Snapshot snapshot, String query) {
    return snapshot.rows(query, row -> new Choice(row.getString(1), row.getString(2)));
  }
}
