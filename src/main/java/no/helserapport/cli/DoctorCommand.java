package no.helserapport.cli;

import java.util.List;
import java.util.Locale;
import no.helserapport.doctor.Diagnosis;
import no.helserapport.doctor.Doctor;
import no.helserapport.support.Failure;
import picocli.CommandLine.Command;

@Command(
    description = {
      "",
      "It connects to the mail server and the login provider that the settings name, and sends no e-mail.",
      "The exit status is 1 when something must be mended; a note does not count."
    })
final class DoctorCommand extends Subcommand {
  @Override
  public Integer call() {
    List<Diagnosis> found = Doctor.examine(site());
    found.forEach(
        each ->
            console()
                .out()
                .printf(
                    "%-4s  %-10s  %s%n",
                    each.level().name().toLowerCase(Locale.ROOT), each.topic(), each.text()));
    return found.stream().anyMatch(each -> each.level() == Diagnosis.Level.MEND)
        ? Failure.DATA_ERRORS
        : 0;
  }
}
