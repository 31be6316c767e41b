package no.helserapport.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.interceptor.DefaultTransactionAttribute;

/** Runs a job file's steps as a Spring Batch job, records what came of it, and tells of trouble. */
final class Runner {
  /** A job that brings the program down every time must not do so for ever. */
  private static final int MOST_TRIES = 3;

  private final Installation installation;
  private final JobFileRuns runs;
  private final Alerts alerts;
  private final Consumer<String> messages;

  Runner(Installation installation, Consumer<String> messages) {
    this.installation = installation;
    this.runs = new JobFileRuns(installation.store());
    this.alerts = new Alerts(installation, messages);
    this.messages = messages;
  }

  /** A run that is recorded and has the job to itself, until {@link #finish} has been called. */
  record Started(Order order, long id, JobExecution execution, Transaction alive) {}

  /** How a run ended; {@code failure} is why, if it failed. */
  record Finished(long id, RunState state, @Nullable Failure failure) {}

  /** Refuses when the job is running, here or on another server. */
  Started start(Order order) {
    Transaction alive = begin();
    try {
      if (!alive.tryLock(lock(order))) {
        throw Failure.usage("The job " + order.job().id() + " is already running");
      }
      return record(order, alive);
    } catch (RuntimeException e) {
      alive.close();
      throw e;
    }
  }

  /** Waits for its turn, and does nothing if this time has had its run. */
  void runScheduled(Order order) {
    try (Transaction alive = begin()) {
      alive.lock(lock(order));
      List<Run> tries = runs.tries(order);
      if (tries.stream().anyMatch(run -> run.state() != RunState.INTERRUPTED)) {
        return;
      }
      if (tries.size() < MOST_TRIES) {
        finishUnattended(record(order, alive));
      } else {
        alerts.runEnded(
            order,
            tries.get(tries.size() - 1).id(),
            RunState.INTERRUPTED,
            "Kjøringen ble avbrutt flere ganger, og prøves ikke igjen.");
      }
    }
  }

  /** Nobody is there to be told why the run failed, so the cause goes to the server's log. */
  void finishUnattended(Started started) {
    Failure failure = finish(started).failure();
    if (failure != null) {
      messages.accept("The job " + started.order().job().id() + " failed: " + failure.withTrace());
    }
  }

  Finished finish(Started started) {
    Order order = started.order();
    try (Transaction alive = started.alive()) {
      RunContext run = new RunContext(installation, order, started.id(), messages);
      List<Step> steps = new ArrayList<>();
      for (JobStep step : order.job().steps()) {
        steps.add(batchStep("step-" + (steps.size() + 1), step, run));
      }
      AtomicReference<@Nullable Finished> end = new AtomicReference<>();
      installation
          .jobs()
          .run(
              started.execution(),
              steps,
              failure -> {
                Finished finished = conclude(run, failure, alive);
                end.set(finished);
                return finished.state().exitCode();
              });
      Finished finished = Objects.requireNonNull(end.get());
      alerts.runEnded(order, started.id(), finished.state(), run.troubles());
      return finished;
    }
  }

  private Finished conclude(RunContext run, @Nullable Failure failure, Transaction alive) {
    // If the lock went with a crash of the database, the run was interrupted and is tried again.
    alive.execute("select");
    if (Thread.currentThread().isInterrupted()) {
      throw Failure.system("The run was interrupted");
    }
    runs.summarise(run.id(), summary(run, failure));
    boolean dataErrors = run.outcomes().stream().anyMatch(Outcome::dataErrors);
    RunState state =
        failure != null ? RunState.FAILED : dataErrors ? RunState.DATA_ERRORS : RunState.DONE;
    return new Finished(run.id(), state, failure);
  }

  private Step batchStep(String name, JobStep step, RunContext run) {
    return installation
        .jobs()
        .stepBuilder(name)
        .tasklet(
            (counts, context) -> {
              try {
                counts.incrementWriteCount(run.perform(step));
              } catch (RuntimeException | OutOfMemoryError e) {
                throw Failure.of(e);
              }
              return RepeatStatus.FINISHED;
            })
        // Imports, exports and reports are jobs themselves, which Batch starts in no transaction.
        .transactionAttribute(
            new DefaultTransactionAttribute(TransactionDefinition.PROPAGATION_NOT_SUPPORTED))
        .build();
  }

  private static String summary(RunContext run, @Nullable Failure failure) {
    String lines = run.outcomes().stream().map(Outcome::text).collect(Collectors.joining("\n"));
    return failure == null || run.hasToldOf(failure)
        ? lines
        : (lines + "\n" + failure.getMessage()).strip();
  }

  private Started record(Order order, Transaction alive) {
    new AuditLog(installation.store())
        .record(order.user(), "jobb", order.job().id(), order.period().describe(), Map.of());
    Period period = order.period();
    Map<String, String> parameters =
        Map.of(
            "job",
            order.job().id(),
            "from",
            period.from().toString(),
            "to",
            period.to().toString());
    JobExecution execution = installation.jobs().enter("job", parameters, alive);
    return new Started(order, runs.add(order, execution), execution, alive);
  }

  private Transaction begin() {
    return installation.store().begin();
  }

  private static String lock(Order order) {
    return "helserapport job " + order.job().id();
  }
}
