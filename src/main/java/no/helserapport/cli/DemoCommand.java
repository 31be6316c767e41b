package no.helserapport.cli;

import no.helserapport.support.Failure;

final class DemoCommand extends Subcommand {
  @Override
  public Integer call() {
    throw Failure.usage("'demo' is not built yet");
  }
}
