package no.helserapport.cli;

import no.helserapport.support.Failure;

final class RejectedCommand extends Subcommand {
  @Override
  public Integer call() {
    throw Failure.usage("'rejected' is not built yet");
  }
}
