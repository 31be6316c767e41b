package no.helserapport.cli;

import no.helserapport.support.Failure;

final class TemplateCommand extends Subcommand {
  @Override
  public Integer call() {
    throw Failure.usage("'template' is not built yet");
  }
}
