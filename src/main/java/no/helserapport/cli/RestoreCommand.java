package no.helserapport.cli;

import no.helserapport.support.Failure;

final class RestoreCommand extends Subcommand {
  @Override
  public Integer call() {
    throw Failure.usage("'restore' is not built yet");
  }
}
