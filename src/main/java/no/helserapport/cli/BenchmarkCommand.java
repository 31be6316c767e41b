package no.helserapport.cli;

import no.helserapport.support.Failure;

final class BenchmarkCommand extends Subcommand {
  @Override
  public Integer call() {
    throw Failure.usage("'benchmark' is not built yet");
  }
}
