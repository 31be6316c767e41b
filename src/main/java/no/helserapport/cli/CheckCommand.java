package no.helserapport.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.Map;
import no.helserapport.render.Format;
import no.helserapport.report.Reports;
import no.helserapport.rules.CheckResult;
import no.helserapport.rules.Severity;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

final class CheckCommand extends Subcommand {
  @Mixin ReportOptions options = new ReportOptions();

  @Option(
      names = "--alvor",
      paramLabel = "SEVERITY",
      description =
          "List only feil, advarsel or lovkontroll; the counts and exit status cover all.")
  @Nullable String severity;

  @Option(
      names = "--rule",
      paramLabel = "ID",
      description = "Run only this rule, and list all of its findings.")
  @Nullable String rule;

  @Option(names = "--all", description = "List every finding, the accepted ones too.")
  boolean all;

  /** On the terminal, one fault in thousands of rows must not bury the others. */
  private boolean isOverview() {
    boolean terminal =
        options.out == null && (options.format == null || options.format == Format.TABLE);
    return terminal
        && !all
        && rule == null
        && options.type == null
        && options.decidedBy == null
        && options.cohort == null;
  }

  @Override
  public Integer call() throws IOException {
    Map<String, String> own = new HashMap<>(Map.of("to", Period.LATEST.toString()));
    if (severity != null) {
      own.put("alvor", severity);
    }
    if (rule != null) {
      own.put("rule", rule);
    }
    if (isOverview()) {
      own.put("eksempler", "5");
    }
    if (all) {
      own.put("godtatte", "ja");
    }
    CheckResult check = options.run(this, Reports.FINDINGS, own).check().orElseThrow();
    PrintStream err = console().err();
    check
        .failures()
        .values()
        .forEach(failure -> err.println("Could not run " + failure.getMessage()));
    check.adjustments().forEach(adjustment -> err.println(adjustment.english()));
    CheckResult.Progress progress = check.progress();
    err.printf(
        "Since the last check: %d new, %d mended. %d accepted.%n",
        progress.fresh(), progress.mended(), progress.accepted());
    err.printf(
        "%d feil, %d advarsel, %d lovkontroll. Of %d rules, %d had no data and %d could not run.%n",
        check.count(Severity.FEIL),
        check.count(Severity.ADVARSEL),
        check.count(Severity.LOVKONTROLL),
        check.rules(),
        check.withoutData().size(),
        check.failures().size());
    return check.exitStatus();
  }
}
