package no.helserapport.cli;

import no.helserapport.support.Failure;

final class DeliveryCommand extends Subcommand {
  @Override
  public Integer call() {
    throw Failure.usage("'delivery' is not built yet");
  }
}
