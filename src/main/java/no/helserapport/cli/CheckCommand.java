package no.helserapport.cli;

import no.helserapport.support.Failure;

final class CheckCommand extends Subcommand {
  @Override
  public Integer call() {
    throw Failure.usage("'check' is not built yet");
  }
}
