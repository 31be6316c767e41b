package no.helserapport.cli;

import no.helserapport.support.Failure;

final class RunCommand extends Subcommand {
  @Override
  public Integer call() {
    throw Failure.usage("'run' is not built yet");
  }
}
