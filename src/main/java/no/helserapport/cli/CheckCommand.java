package no.helserapport.cli;

final class CheckCommand extends Subcommand {
  @Mixin ReportOptions options = new ReportOptions();

  @Override
  public Integer call() throws IOException {
    CheckResult check = options.run(this, Reports.FINDINGS, Map.of("to", Period.LATEST.toString())).check().orElseThrow();
    PrintStream err = console().err();
    check.failures().values().forEach(failure -> err.println("Could not run " + failure.getMessage()));
    err.printf(
        "%d feil, %d advarsel, %d lovkontroll. Of %d rules, %d had no data and %d could not run.%n",
        check.count(Severity.FEIL), check.count(Severity.ADVARSEL), check.count(Severity.LOVKONTROLL),
        check.rules(), check.withoutData().size(), check.failures().size());
    return check.exitStatus();
  }
}
