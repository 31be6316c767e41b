package no.helserapport.cli;

import no.helserapport.support.Failure;

final class ExportCommand extends Subcommand {
  @Override
  public Integer call() {
    throw Failure.usage("'export' is not built yet");
  }
}
