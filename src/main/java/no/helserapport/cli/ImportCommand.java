package no.helserapport.cli;

import no.helserapport.support.Failure;

final class ImportCommand extends Subcommand {
  @Override
  public Integer call() {
    throw Failure.usage("'import' is not built yet");
  }
}
