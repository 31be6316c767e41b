package no.helserapport.portal.reports;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.batch.Installation;
import no.helserapport.portal.web.Form;
import no.helserapport.portal.web.MenuReports;
import no.helserapport.portal.web.Visitor;
import no.helserapport.report.Reports;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.Parameter;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Oslo;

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

  static ReportForm of(Definition report, Visitor visitor, Installation installation) {
    try (Snapshot snapshot = installation.store().snapshot(visitor.access(), Oslo.now())) {
      ParameterChoices choices = new ParameterChoices(report, snapshot, installation.site());
      boolean seesPatients = visitor.role().seesPatients();
      return new ReportForm(
          seesPatients && report.listsPatients(),
          (seesPatients || visitor.access().seesExactFigures()) && !report.listsPatients(),
          report.parameters().stream()
              .map(parameter -> field(parameter, choices.of(parameter)))
              .toList(),
          choices.read("select distinct gruppe, gruppe from statistikkgruppe order by 1"),
          report.sortKeys().entrySet().stream()
              .map(key -> new Choice(key.getKey(), key.getValue()))
              .toList());
    }
  }

  /** What the form holds at first: this year so far, and each parameter's default. */
  static Form initial(Definition report) {
    return initial(report, Oslo.today());
  }

  /**
   * January's deliveries and meetings are about the year that ended, so its findings are kept in.
   */
  static Form initial(Definition report, LocalDate today) {
    Map<String, String> values = new HashMap<>();
    if (report.usesPeriod()) {
      boolean findings = List.of(Reports.FINDINGS, MenuReports.CHECKPOINTS).contains(report.id());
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

  private static Field field(Parameter parameter, List<Choice> choices) {
    boolean several = parameter.type() == Parameter.Type.CODES;
    boolean listed =
        !choices.isEmpty() && (parameter.codeLists().isEmpty() || choices.size() <= MOST_TICKS);
    if (listed || parameter.name().equals("decided-by")) {
      return new Field(parameter, several ? "many" : "one", choices);
    }
    String kind =
        switch (parameter.type()) {
          case INTEGER -> "number";
          case DATE, TIME -> "date";
          case TEXT, CODES, DECIMAL -> "text";
        };
    return new Field(parameter, kind, List.of());
  }
}
