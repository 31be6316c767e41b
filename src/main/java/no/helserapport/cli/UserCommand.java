package no.helserapport.cli;

import no.helserapport.support.Failure;

final class UserCommand extends Subcommand {
  @Override
  public Integer call() {
    throw Failure.usage("'user' is not built yet");
  }
}
