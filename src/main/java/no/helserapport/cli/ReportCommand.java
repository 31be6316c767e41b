package no.helserapport.cli;

import no.helserapport.support.Failure;

final class ReportCommand extends Subcommand {
  @Override
  public Integer call() {
    throw Failure.usage("'report' is not built yet");
  }
}
