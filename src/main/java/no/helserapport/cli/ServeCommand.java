package no.helserapport.cli;

import no.helserapport.support.Failure;

final class ServeCommand extends Subcommand {
  @Override
  public Integer call() {
    throw Failure.usage("'serve' is not built yet");
  }
}
