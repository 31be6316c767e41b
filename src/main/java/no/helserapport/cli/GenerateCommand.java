package no.helserapport.cli;

import no.helserapport.support.Failure;

final class GenerateCommand extends Subcommand {
  @Override
  public Integer call() {
    throw Failure.usage("'generate' is not built yet");
  }
}
