package no.helserapport.portal.reports;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.audit.AuditLog;
import no.helserapport.portal.web.Form;
import no.helserapport.portal.web.FormMistake;
import no.helserapport.portal.web.MenuReports;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.Visitor;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.Parameter;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Store;
import no.helserapport.support.Oslo;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/** Turns a posted form into the engine's options, and says in bokmål what is wrong with it. */
final class SearchCriteria {
  private static final int LONGEST = 500;
  private static final Map<String, String> LABELS =
      Map.of(
          "from",
          "Fra og med",
          "to",
          "Til og med",
          "unit",
          "Enhet",
          "patient",
          "Pasient",
          "cohort",
          "Statistikkgruppe");

  private final Form form;
  private final Map<String, String> options = new HashMap<>();

  private SearchCriteria(Form form) {
    this.form = form;
  }

  static Map<String, String> read(Form form, Definition report, Visitor visitor, Store store) {
    SearchCriteria criteria = new SearchCriteria(form);
    criteria.period();
    criteria.unit(visitor);
    criteria.patient(visitor, report, store);
    criteria.sort();
    List.of("cohort", "levels", "suppress", "round")
        .forEach(name -> criteria.put(name, form.optional(name)));
    report.parameters().forEach(criteria::parameter);
    for (String required : report.requiredOptions()) {
      if (!criteria.options.containsKey(required)) {
        throw new FormMistake("Fyll ut «" + LABELS.getOrDefault(required, required) + "».");
      }
    }
    if (report.id().equals(MenuReports.PATIENTS)
        && !criteria.options.containsKey("patient")
        && !criteria.options.getOrDefault("navn", "").matches("(?s).*\\p{L}{2}.*")) {
      throw new FormMistake(
          "Skriv minst to bokstaver av navnet, eller et fødselsnummer eller en pasient-id.");
    }
    return criteria.options;
  }

  private void period() {
    LocalDate from = form.date("from", "Fra og med");
    LocalDate to = form.date("to", "Til og med");
    if (from != null && from.isAfter(to == null ? Oslo.today() : to)) {
      throw new FormMistake("«Fra og med» kan ikke være etter «Til og med».");
    }
    put("from", form.optional("from"));
    put("to", form.optional("to"));
  }

  private void unit(Visitor visitor) {
    String unit = form.optional("unit");
    if (unit != null && !visitor.hasHad(unit)) {
      throw Refusal.notFound();
    }
    put("unit", unit);
  }

  /** A person number, also an earlier one, is exchanged for the patient's id and then forgotten. */
  private void patient(Visitor visitor, Definition report, Store store) {
    String typed = form.optional("patient");
    if (typed == null) {
      return;
    }
    if (!visitor.role().seesPatients()) {
      throw Refusal.forbidden("Rollen din gir ikke tilgang til enkeltpasienter.");
    }
    String query =
        """
        select pasient_id, bool_or(sperret) from alle_pasient
        where id = %s or personnummer = %s group by 1 order by bool_or(id = %1$s) desc
        """
            .formatted(Sql.literal(typed), Sql.literal(typed.replace(" ", "")));
    List<Map.Entry<String, Boolean>> found;
    try (Snapshot snapshot = store.snapshot(visitor.access(), Oslo.now())) {
      // The visitor is told that a record of theirs is blocked, but nothing from it (K7.171).
      snapshot.showBlocked(true);
      found = snapshot.rows(query, row -> Map.entry(row.getString(1), row.getBoolean(2)));
    }
    if (found.isEmpty()) {
      throw unanswered(
          visitor, store, "Fant ingen pasient med dette nummeret blant dem du har tilgang til.");
    }
    if (found.size() > 1 && !found.get(0).getKey().equals(typed)) {
      throw unanswered(visitor, store, "Flere journaler har dette nummeret. Bruk pasient-id.");
    }
    if (found.get(0).getValue()
        && !visitor.access().seesBlocked()
        && !report.showsBlocked(Map.of("patient", found.get(0).getKey()))) {
      throw unanswered(visitor, store, "Pasienten har sperret journalen sin.");
    }
    put("patient", found.get(0).getKey());
  }

  /** A search that showed nobody is still a search. */
  private static FormMistake unanswered(Visitor visitor, Store store, String message) {
    new AuditLog(store)
        .record(visitor.access(), "avslag", "pasientoppslag", Map.of("svar", message), Map.of());
    return new FormMistake(message);
  }

  private void sort() {
    String keys =
        Stream.of("sort1", "sort2", "sort3")
            .map(form::text)
            .filter(key -> !key.isEmpty())
            .collect(Collectors.joining(","));
    if (!keys.matches("[a-z0-9_:,-]*")) {
      throw new FormMistake("Velg sortering fra listene.");
    }
    put("sort", keys.isEmpty() ? null : keys);
  }

  private void parameter(Parameter parameter) {
    String value = form.optional(parameter.name());
    if (value == null && parameter.required() && parameter.fallback() == null) {
      throw new FormMistake("Fyll ut «" + parameter.label() + "».");
    }
    if (parameter.type() == Parameter.Type.DATE || parameter.type() == Parameter.Type.TIME) {
      form.date(parameter.name(), parameter.label());
    }
    if (value != null
        && parameter.type() == Parameter.Type.INTEGER
        && !value.matches("-?\\d{1,9}")) {
      throw new FormMistake("«" + parameter.label() + "» må være et helt tall.");
    }
    if (value != null && parameter.type() == Parameter.Type.DECIMAL) {
      value = value.replace(',', '.');
      if (!value.matches("-?\\d{1,9}(\\.\\d{1,9})?")) {
        throw new FormMistake("«" + parameter.label() + "» må være et tall.");
      }
    }
    put(parameter.name(), value);
  }

  private void put(String name, @Nullable String value) {
    if (value != null && value.length() > LONGEST) {
      throw new FormMistake("Et felt kan ha høyst " + LONGEST + " tegn.");
    }
    if (value != null) {
      options.put(name, value);
    }
  }
}
