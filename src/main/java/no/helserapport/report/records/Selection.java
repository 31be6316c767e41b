package no.helserapport.report.records;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.Parameter;
import no.helserapport.report.definition.Protection;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.report.definition.WhenClause;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import no.helserapport.support.Remark;
import no.helserapport.support.Spelling;
import no.helserapport.support.Sql;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * A request's options, checked against the report and the store.
 *
 * @param units the chosen unit and all that have ever lain beneath it; null when none was chosen
 * @param patient the chosen patient's current id
 */
public record Selection(
    Period period,
    @Nullable List<String> units,
    UnitTree tree,
    @Nullable String patient,
    Protection protection,
    boolean listsBlocked,
    Map<String, String> options) {

  public static Selection of(ReportRequest request, Definition report, Snapshot snapshot) {
    Map<String, String> options = new HashMap<>();
    report
        .header()
        .section("defaults")
        .entries()
        .forEach((name, value) -> options.put(name, value.text()));
    options.putAll(request.options());
    Protection protection = Protection.of(options, request.access());
    if (protection != Protection.NONE
        && (report.listsPatients()
            || options.containsKey("patient")
            || options.containsKey("records"))) {
      throw Failure.usage(
          new Remark(
              "'"
                  + report.id()
                  + "' would show single patients, so it cannot be given with small numbers protected",
              "Rapporten ville vist enkeltpasienter, så små tall kan ikke skjules."));
    }
    for (Parameter parameter : report.parameters()) {
      requireKnownCodes(parameter, request.options().get(parameter.name()), snapshot);
    }
    requireKnown(
        options.get("cohort"), "cohort", "select from statistikkgruppe where gruppe = ", snapshot);
    requireKnown(
        options.get("decided-by"),
        "tjenesteyter",
        "select from tjenesteyter where id = ",
        snapshot);
    boolean listsBlocked =
        request.access().seesBlocked()
            || (request.access().seesPatients() && report.showsBlocked(options));
    snapshot.showBlocked(listsBlocked);
    LocalDate today = snapshot.now().toLocalDate();
    Period asked = period(options, report, today);
    return new Selection(
        protection == Protection.ROUNDED && report.usesPeriod() && report.countsPatients()
            ? wholeMonths(asked, today)
            : asked,
        units(options.get("unit"), snapshot),
        UnitTree.of(options.get("unit"), snapshot),
        patient(options.get("patient"), snapshot),
        protection,
        listsBlocked,
        options);
  }

  /** The checks that need no store, so that wrong usage is refused before one is opened. */
  public static void checkUsage(ReportRequest request, Definition report) {
    List<String> known = new ArrayList<>(ReportRequest.COMMON_OPTIONS);
    report.parameters().forEach(parameter -> known.add(parameter.name()));
    if (request.options().containsKey("records")) {
      known.addAll(ReportRequest.OPENING);
    }
    String part = request.options().get("part");
    List<String> parts = report.sections().stream().map(Definition::id).toList();
    if (part != null && !parts.contains(part)) {
      throw Failure.usage("Unknown part '" + part + "'" + Spelling.hint(part, parts));
    }
    if (request.options().containsKey("sort")) {
      known.add("part");
    }
    for (String name : request.options().keySet()) {
      if (!known.contains(name) && ReportRequest.OPENING.contains(name)) {
        throw Failure.usage("--" + name + " goes with --records");
      }
      if (!known.contains(name)) {
        throw Failure.usage(
            "'%s' has no option --%s (see 'helserapport report %1$s --help')"
                .formatted(report.id(), name));
      }
    }
    for (Parameter parameter : report.parameters()) {
      String value = request.options().getOrDefault(parameter.name(), parameter.fallback());
      if (value == null && parameter.required()) {
        throw Failure.usage("'" + report.id() + "' needs --" + parameter.name());
      }
      parameter.constant(value);
    }
    for (String name : report.requiredOptions()) {
      if (!request.options().containsKey(name)) {
        throw Failure.usage("'" + report.id() + "' needs --" + name);
      }
    }
    if (Stream.of("round", "suppress")
        .allMatch(name -> Boolean.parseBoolean(request.options().get(name)))) {
      throw Failure.usage(
          new Remark(
              "Give either --round or --suppress",
              "Velg enten avrunding eller skjuling av små tall."));
    }
    if (!List.of("lowest", "all").contains(request.options().getOrDefault("levels", "lowest"))) {
      throw Failure.usage("--levels must be lowest or all");
    }
    OffsetDateTime now = request.asOf() == null ? Oslo.now() : request.asOf();
    period(request.options(), report, now.toLocalDate());
  }

  /** This selection with the options that a part fixes for itself. */
  public Selection forPart(Yaml part) {
    Map<String, String> own = new HashMap<>(options);
    part.section("with").entries().forEach((name, value) -> own.put(name, value.text()));
    return new Selection(period, units, tree, patient, protection, listsBlocked, own);
  }

  public Selection during(Period other) {
    return new Selection(other, units, tree, patient, protection, listsBlocked, options);
  }

  /** This selection in the period that {@code lag_days} and {@code months} ask for. */
  public Selection shifted(Yaml part, LocalDate today) {
    int lag = part.integer("lag_days", 0);
    int back = 0;
    while (lag > 0 && !monthsBefore(period.to(), back).plusDays(lag).isBefore(today)) {
      back++;
    }
    LocalDate to = monthsBefore(period.to(), back);
    LocalDate from =
        period.from().equals(Period.EARLIEST) ? period.from() : period.from().minusMonths(back);
    if (part.has("months")) {
      LocalDate first = period.to().withDayOfMonth(1).minusMonths(part.integer("months", 1) - 1L);
      from = Collections.min(List.of(first, period.from(), to.withDayOfMonth(1)));
    }
    return during(new Period(from, to));
  }

  /** The end of a month stays the end of a month. */
  private static LocalDate monthsBefore(LocalDate day, int months) {
    return day.getDayOfMonth() == day.lengthOfMonth()
        ? day.plusDays(1).minusMonths(months).minusDays(1)
        : day.minusMonths(months);
  }

  public Selection unsorted() {
    Map<String, String> own = new HashMap<>(options);
    own.remove("sort");
    return new Selection(period, units, tree, patient, protection, listsBlocked, own);
  }

  public boolean isAboutPatients(Definition definition) {
    return definition.listsPatients() || patient != null;
  }

  /** Blocked rows count in statistics for everyone, but not where single patients show. */
  public boolean takesBlocked(Definition definition) {
    return !isAboutPatients(definition) || listsBlocked;
  }

  /** Whether a header's {@code when} holds. */
  public boolean meets(@Nullable String when, Definition definition) {
    return when == null || WhenClause.parse(when).holds(definition.parameters(), this::value);
  }

  public boolean allLevels() {
    return "all".equals(options.get("levels"));
  }

  public @Nullable String value(Parameter parameter) {
    return options.getOrDefault(parameter.name(), parameter.fallback());
  }

  /**
   * The months that a period touches, as far as they have ended. Two periods a day apart would tell
   * of that day.
   */
  static Period wholeMonths(Period period, LocalDate today) {
    YearMonth last =
        Collections.min(List.of(YearMonth.from(period.to()), YearMonth.from(today).minusMonths(1)));
    return new Period(
        Collections.min(List.of(YearMonth.from(period.from()), last)).atDay(1),
        last.atEndOfMonth());
  }

  /** Whether the period is another than the one that was asked for. */
  public boolean isAdjusted(Definition report, LocalDate today) {
    return !period.equals(period(options, report, today));
  }

  /** Without a start, all that is stored counts; but a comparison needs one, and takes New Year. */
  private static Period period(Map<String, String> options, Definition report, LocalDate today) {
    try {
      LocalDate to = LocalDate.parse(options.getOrDefault("to", today.toString()));
      LocalDate start = report.comparesPeriods() ? to.withDayOfYear(1) : Period.EARLIEST;
      return new Period(LocalDate.parse(options.getOrDefault("from", start.toString())), to);
    } catch (DateTimeParseException e) {
      throw Failure.usage("--from and --to must be dates such as 2026-12-31");
    }
  }

  private static @Nullable List<String> units(@Nullable String unit, Snapshot snapshot) {
    if (unit == null) {
      return null;
    }
    List<String> visible =
        snapshot.rows("select id from alle_enhet where ser_enhet(id)", row -> row.getString(1));
    if (!visible.contains(unit)) {
      throw Failure.usage("Unknown unit '" + unit + "'" + Spelling.hint(unit, visible));
    }
    return snapshot.unitsBeneath(List.of(unit));
  }

  private static @Nullable String patient(@Nullable String patient, Snapshot snapshot) {
    if (patient == null) {
      return null;
    }
    // The value is not quoted, since it may be a person number typed by mistake.
    return snapshot.currentIds(List.of(patient)).stream()
        .findFirst()
        .orElseThrow(
            () -> Failure.usage("Unknown patient: --patient takes a pasient.id from the extract"));
  }

  private static void requireKnown(
      @Nullable String value, String what, String query, Snapshot snapshot) {
    if (value != null && !snapshot.anyRow(query + Sql.literal(value))) {
      throw Failure.usage(
          new Remark(
              "Unknown " + what + " '" + value + "'",
              "«" + value + "» finnes ikke. Velg fra listen."));
    }
  }

  /** A misspelt code would give an empty report that looks true. */
  private static void requireKnownCodes(
      Parameter parameter, @Nullable String value, Snapshot snapshot) {
    if (value == null
        || parameter.codeLists().isEmpty()
        || parameter.type() != Parameter.Type.CODES) {
      return;
    }
    String query =
        "select kode from kode where kodeverk = any(%1$s) union select lokal_kode from kodekart where kodeverk = any(%1$s) and kode is null";
    List<String> known =
        snapshot.rows(query.formatted(Sql.array(parameter.codeLists())), row -> row.getString(1));
    for (String code : Parameter.codes(value)) {
      if (!known.isEmpty() && known.stream().noneMatch(code::equalsIgnoreCase)) {
        throw Failure.usage(
            new Remark(
                    "--" + parameter.name() + " has the unknown code '" + code + "'",
                    "«" + parameter.label() + "» har den ukjente koden «" + code + "»")
                .withHint(code, known));
      }
    }
  }
}
