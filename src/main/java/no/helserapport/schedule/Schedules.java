package no.helserapport.schedule;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import no.helserapport.batch.Installation;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/** The jobs of one installation: what they are, how they went, and ways to run them. */
public final class Schedules implements AutoCloseable {
  private final Installation installation;
  private final Consumer<String> messages;
  private final Clock clock;
  private final JobFiles files;
  private final JobFileRuns runs;
  private final Runner runner;
  private final ExecutorService background = Executors.newCachedThreadPool();
  private volatile @Nullable Timetable timetable;

  /**
   * Reads the job files. {@code messages} takes progress, a line at a time, with no patient data.
   */
  public Schedules(Installation installation, Consumer<String> messages) {
    this(installation, messages, Clock.systemUTC());
  }

  Schedules(Installation installation, Consumer<String> messages, Clock clock) {
    this.installation = installation;
    this.messages = messages;
    this.clock = clock;
    files = new JobFiles(installation.site());
    runs = new JobFileRuns(installation.store());
    runner = new Runner(installation, messages);
  }

  /** One line for each job file that cannot be used, with its name and the cause. */
  public List<String> faults() {
    return files.faults();
  }

  /** Runs the jobs on time from now until {@link #close}, first those that were missed. */
  public void startScheduler() {
    faults().forEach(fault -> messages.accept("This job will not run: " + fault));
    new Alerts(installation, messages).schedulerStarted(faults());
    Timetable started = new Timetable(installation, files.all(), clock, messages);
    timetable = started;
    started.start();
  }

  public boolean isSchedulerRunning() {
    Timetable current = timetable;
    return current != null && current.isRunning();
  }

  /** In the order in which they are next due. */
  public List<JobStatus> jobs() {
    return files.all().stream()
        .map(this::status)
        .sorted(Comparator.comparing(JobStatus::next))
        .toList();
  }

  /** Newest first. */
  public List<Run> runs(int limit) {
    return runs.newest(limit);
  }

  public Optional<Run> run(long id) {
    return runs.find(id);
  }

  public StoredOutputs outputs() {
    return new StoredOutputs(installation.store());
  }

  /** The job's own period as of now, with either end replaced. */
  public Period period(String job, @Nullable LocalDate from, @Nullable LocalDate to) {
    JobDefinition definition = files.find(job);
    if (to != null) {
      return from == null ? definition.period().endingOn(to) : new Period(from, to);
    }
    Period own = definition.periodAt(clock.instant());
    return from == null ? own : new Period(from, own.to());
  }

  /**
   * Starts a run in the background, and gives its id.
   *
   * @param period null for the job's own as of now
   * @param units the only subtrees to do work for; null for all
   */
  public long start(
      String job, @Nullable Period period, String user, @Nullable List<String> units) {
    Runner.Started started =
        runner.start(
            new Order(
                files.find(job),
                period == null ? period(job, null, null) : period,
                null,
                user,
                units));
    background.execute(
        () -> {
          try {
            runner.finishUnattended(started);
          } catch (RuntimeException e) {
            messages.accept("The job " + job + " was interrupted: " + Failure.of(e).withTrace());
          }
        });
    return started.id();
  }

  /** Runs a job to its end. A run that fails throws, once it has been recorded and told of. */
  public Run runNow(String job, Period period, String user) {
    Runner.Finished finished =
        runner.finish(runner.start(new Order(files.find(job), period, null, user, null)));
    if (finished.failure() != null) {
      throw finished.failure();
    }
    return runs.find(finished.id()).orElseThrow();
  }

  @Override
  public void close() {
    Timetable current = timetable;
    if (current != null) {
      current.close();
    }
    background.shutdown();
    try {
      if (!background.awaitTermination(10, TimeUnit.SECONDS)) {
        background.shutdownNow();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private JobStatus status(JobDefinition job) {
    Instant next = job.cron().next(clock.instant());
    Period period = job.periodAt(next);
    List<Run> standing = runs.standingFor(job);
    return new JobStatus(
        job.id(),
        job.title(),
        Oslo.at(next),
        period,
        job.deadlineDays() == null ? null : period.to().plusDays(job.deadlineDays()),
        standing.stream()
            .filter(run -> run.state() == RunState.DONE)
            .findFirst()
            .map(Run::ended)
            .orElse(null),
        standing.stream().findFirst().orElse(null));
  }
}
