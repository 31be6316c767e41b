package no.helserapport.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.schedule.JobStatus;
import no.helserapport.schedule.Run;
import no.helserapport.schedule.RunState;
import no.helserapport.schedule.Schedules;
import no.helserapport.schedule.StoredOutput;
import no.helserapport.schedule.StoredOutputs;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Without JOB, lists the jobs and when they are next due. What a job makes is kept for the portal; --out also writes it to a folder.")
final class RunCommand extends Subcommand {
  @Parameters(paramLabel = "JOB", arity = "0..1", description = "A job file's name, without .yaml.")
  @Nullable String job;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The period's first day (default: by the job file).")
  @Nullable LocalDate from;

  @Option(
      names = "--to",
      paramLabel = "DATE",
      description = "The period's last day (default: by the job file, as of today).")
  @Nullable LocalDate to;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A folder for copies of the reports made.")
  @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    if (out != null && Files.exists(out) && !Files.isDirectory(out)) {
      throw Failure.usage(out + " is a file; name a folder");
    }
    try (Installation installation = open();
        Schedules schedules = new Schedules(installation, console().err()::println)) {
      if (job == null) {
        return list(schedules);
      }
      Period period = schedules.period(job, from, to);
      schedules
          .faults()
          .forEach(fault -> console().err().println("Another job cannot run: " + fault));
      Run run = schedules.runNow(job, period, user());
      console()
          .out()
          .printf(
              "Run %d of %s, %s: %s%n",
              run.id(),
              job,
              days(period),
              run.state() == RunState.DONE ? "done" : "the data has errors");
      List<StoredOutput> made = schedules.outputs().ofRun(run.id());
      for (StoredOutput output : made) {
        console()
            .out()
            .println(
                out == null
                    ? output.fileName() + " is kept for the role " + output.audience()
                    : copy(installation, output, out.resolve(distinctName(output, made))));
      }
      return run.state() == RunState.DONE ? 0 : Failure.DATA_ERRORS;
    }
  }

  /** Two steps can make one report for one unit, for different roles or with different options. */
  private static String distinctName(StoredOutput output, List<StoredOutput> made) {
    return made.stream().filter(other -> other.fileName().equals(output.fileName())).count() == 1
        ? output.fileName()
        : output.audience() + "-" + output.id() + "_" + output.fileName();
  }

  private Path copy(Installation installation, StoredOutput output, Path file) throws IOException {
    StoredOutputs outputs = new StoredOutputs(installation.store());
    new AuditLog(installation.store())
        .record(
            user(),
            "nedlasting",
            output.report(),
            output.fileName(),
            outputs.patients(output.id()));
    installation.scratch().publish(file, stream -> outputs.copy(output.id(), stream));
    return file;
  }

  private int list(Schedules schedules) {
    String layout = "%-20s %-17s %-25s %-17s %s%n";
    console().out().printf(layout, "job", "next", "for the period", "last success", "title");
    for (JobStatus status : schedules.jobs()) {
      console()
          .out()
          .printf(
              layout,
              status.id(),
              minute(status.next()),
              days(status.nextPeriod()),
              minute(status.lastSuccess()),
              status.title());
    }
    schedules.faults().forEach(fault -> console().err().println("helserapport: " + fault));
    return schedules.faults().isEmpty() ? 0 : Failure.USAGE;
  }

  private static String days(Period period) {
    return period.equals(Period.ALWAYS)
        ? "everything stored"
        : period.from() + " to " + period.to();
  }

  private static String minute(@Nullable OffsetDateTime time) {
    return time == null ? "never" : DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm").format(time);
  }
}
