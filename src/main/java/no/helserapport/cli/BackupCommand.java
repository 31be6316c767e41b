package no.helserapport.cli;

import no.helserapport.support.Failure;

final class BackupCommand extends Subcommand {
  @Override
  public Integer call() {
    throw Failure.usage("'backup' is not built yet");
  }
}
