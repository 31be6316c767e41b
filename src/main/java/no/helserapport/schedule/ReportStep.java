package no.helserapport.schedule;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import no.helserapport.account.Role;
import no.helserapport.batch.Installation;
import no.helserapport.render.Format;
import no.helserapport.report.Reports;
import no.helserapport.report.definition.Catalog;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.rules.CheckResult;
import no.helserapport.rules.Severity;
import no.helserapport.store.Access;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/** Makes a report under one role's access, and keeps it for that role's users. */
record ReportStep(
    String report,
    String title,
    Role audience,
    List<Format> formats,
    Map<String, String> options,
    UnitChoice units)
    implements JobStep {
  private static final int MOST_TRIES = 3;

  static ReportStep parse(Yaml yaml, Catalog catalog) {
    return parse(yaml, "report", catalog);
  }

  /** Reads a step that names its report under this key. */
  static ReportStep parse(Yaml yaml, String key, Catalog catalog) {
    yaml.allowOnly(key, "for", "formats", "with", "units", "sectors", "each");
    String id = yaml.text(key);
    Definition report;
    try {
      report = catalog.find(id);
    } catch (Failure unknown) {
      throw yaml.get(key).mistake(unknown.getMessage());
    }
    Role audience =
        Role.of(yaml.text("for"))
            .filter(role -> report.download().contains(role.word()))
            .orElseThrow(
                () ->
                    yaml.get("for")
                        .mistake(
                            "'for' must be a role that may download "
                                + id
                                + ": "
                                + String.join(", ", report.download())));
    List<String> known = new ArrayList<>(List.of("cohort", "sort", "levels", "suppress", "round"));
    report.parameters().forEach(parameter -> known.add(parameter.name()));
    Map<String, String> options = new TreeMap<>();
    yaml.section("with")
        .allowOnly(known.toArray(String[]::new))
        .entries()
        .forEach((name, value) -> options.put(name, value.text()));
    report.checkOptions(yaml.section("with"));
    return new ReportStep(
        id, report.title(), audience, formats(yaml), options, UnitChoice.parse(yaml));
  }

  /** The work list of findings, for the registry officer. */
  static ReportStep parseCheck(Yaml yaml) {
    Yaml own = yaml.allowOnly("check").section("check").allowOnly("units", "sectors", "each");
    return new ReportStep(
        Reports.FINDINGS,
        "Kontroll",
        Role.REGISTRY,
        List.of(Format.XLSX),
        Map.of(),
        UnitChoice.parse(own));
  }

  @Override
  public void run(RunContext run) {
    if (units.isEverything() && run.order().units() == null) {
      run.part("", () -> make(run, null, run.period()));
    } else {
      run.forEachUnit(units, unit -> make(run, unit, run.period()));
    }
  }

  Outcome make(RunContext run, @Nullable String unit, Period period) throws IOException {
    Optional<CheckResult> check = Optional.empty();
    for (Format format : formats) {
      check = keep(run, unit, period, format).check();
    }
    if (check.isEmpty() || !report.equals(Reports.FINDINGS)) {
      return Outcome.done(
          "lagret som " + formats.stream().map(Format::name).collect(Collectors.joining(" og ")));
    }
    CheckResult found = check.get();
    if (!found.failures().isEmpty()) {
      throw found.failures().values().iterator().next();
    }
    return new Outcome(
        found.count(Severity.FEIL) > 0,
        "%d feil, %d advarsel, %d lovkontroll, %d nye, %d rettet%s"
            .formatted(
                found.count(Severity.FEIL),
                found.count(Severity.ADVARSEL),
                found.count(Severity.LOVKONTROLL),
                found.progress().fresh(),
                found.progress().mended(),
                found.adjustments().stream()
                    .map(adjustment -> ". " + adjustment.norwegian())
                    .collect(Collectors.joining())));
  }

  private Reports.Result<Path> keep(
      RunContext run, @Nullable String unit, Period period, Format format) throws IOException {
    Installation installation = run.installation();
    Access own = audience.access(run.user(), unit == null ? null : List.of(unit));
    // In no role, since the log would take that as a download by one of its users.
    Access access =
        new Access(
            own.user(),
            own.units(),
            own.patients(),
            own.seesPatients(),
            own.seesBlocked(),
            own.seesEditedOut());
    Map<String, String> all = new TreeMap<>(options);
    all.put("from", period.from().toString());
    all.put("to", period.to().toString());
    if (unit != null) {
      all.put("unit", unit);
    }
    StoredOutputs outputs = new StoredOutputs(installation.store());
    Path file = installation.scratch().newPath("." + format.extension());
    try {
      for (int tries = 0; tries < MOST_TRIES; tries++) {
        String protection = outputs.protection();
        Reports.Result<Path> result =
            new Reports(installation)
                .write(new ReportRequest(report, all, access, null), format, file);
        StoredOutput output =
            new StoredOutput(
                0,
                run.id(),
                report,
                result.heading().title(),
                unit,
                period,
                audience.word(),
                access.seesPatients(),
                access.seesBlocked(),
                fileName(unit, period, format),
                0,
                Oslo.now());
        if (outputs.add(output, file, result.patients(), protection)) {
          return result;
        }
      }
      throw Failure.system(
          "Records kept being deleted or blocked while " + report + " was made; run the job again");
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private String fileName(@Nullable String unit, Period period, Format format) {
    String days =
        period.to().equals(Period.LATEST)
            ? Oslo.today().toString()
            : period.from() + "_" + period.to();
    return (report + (unit == null ? "" : "_" + unit) + "_" + days)
            .replaceAll("[^\\p{L}\\d_-]", "-")
        + "."
        + format.extension();
  }

  private static List<Format> formats(Yaml yaml) {
    List<Format> formats = new ArrayList<>();
    for (Yaml name : yaml.list("formats")) {
      formats.add(
          Arrays.stream(Format.values())
              .filter(format -> format.extension().equals(name.text()))
              .findFirst()
              .orElseThrow(
                  () -> name.mistake("'formats' must be among pdf, xlsx, rtf, csv and json")));
    }
    return formats.isEmpty() ? List.of(Format.XLSX) : formats.stream().distinct().toList();
  }
}
