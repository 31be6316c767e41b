package no.helserapport.schedule;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.TaskInstanceId;
import com.github.kagkarlsson.scheduler.task.helper.CustomTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import no.helserapport.batch.Installation;
import no.helserapport.support.Failure;

/**
 * Runs jobs on time through db-scheduler, which lets one server at a time pick a job. Its row keeps
 * the time that the job was due until that run is over, so none is lost to downtime or a crash.
 */
final class Timetable implements AutoCloseable {
  private static final String INSTANCE = "cron";

  private final List<JobDefinition> jobs;
  private final Runner runner;
  private final Alerts alerts;
  private final Clock clock;
  private final Consumer<String> messages;
  private final Scheduler scheduler;
  private final List<CustomTask<Void>> tasks;

  Timetable(
      Installation installation, List<JobDefinition> jobs, Clock clock, Consumer<String> messages) {
    this.jobs = jobs;
    this.runner = new Runner(installation, messages);
    this.alerts = new Alerts(installation, messages);
    this.clock = clock;
    this.messages = messages;
    Duration poll =
        Duration.ofMillis(Math.max(1, installation.settings().integer("schedule.poll-millis")));
    tasks = jobs.stream().map(this::task).toList();
    scheduler =
        Scheduler.create(installation.store().dataSource(), List.copyOf(tasks))
            .tableName("ops.scheduled_tasks")
            // One at a time, so that a late import is done before the delivery that was due after
            // it.
            .threads(1)
            .clock(clock::instant)
            .pollingInterval(poll)
            .heartbeatInterval(poll)
            .shutdownMaxWait(Duration.ofSeconds(10))
            .build();
  }

  void start() {
    Instant now = clock.instant();
    for (int i = 0; i < jobs.size(); i++) {
      Instant next = jobs.get(i).cron().next(now);
      if (!scheduler.scheduleIfNotExists(tasks.get(i).instance(INSTANCE), next)) {
        followChangedCron(TaskInstanceId.of(jobs.get(i).id(), INSTANCE), now, next);
      }
    }
    scheduler.start();
  }

  boolean isRunning() {
    return scheduler.getSchedulerState().isStarted()
        && !scheduler.getSchedulerState().isShuttingDown();
  }

  @Override
  public void close() {
    scheduler.stop();
  }

  private void followChangedCron(TaskInstanceId id, Instant now, Instant next) {
    scheduler
        .getScheduledExecution(id)
        .filter(
            waiting ->
                !waiting.isPicked()
                    && waiting.getExecutionTime().isAfter(now)
                    && !waiting.getExecutionTime().equals(next))
        .ifPresent(waiting -> scheduler.reschedule(id, next));
  }

  private CustomTask<Void> task(JobDefinition job) {
    return Tasks.custom(job.id(), Void.class)
        .onDeadExecution(
            (dead, operations) ->
                operations.reschedule(dead, dead.getExecution().getExecutionTime()))
        // Left picked but without a heartbeat, it is soon found dead and tried again.
        .onFailure((failed, operations) -> {})
        .execute((instance, context) -> execute(job, context.getExecution().getExecutionTime()));
  }

  private CompletionHandler<Void> execute(JobDefinition job, Instant due) {
    Instant next = runNow(job, job.firstToMakeUp(due, clock.instant()));
    return (complete, operations) -> operations.reschedule(complete, next);
  }

  private Instant runNow(JobDefinition job, Instant due) {
    Order order = Order.scheduled(job, due);
    try {
      runner.runScheduled(order);
      return job.cron().next(due);
    } catch (RuntimeException e) {
      messages.accept(
          "The job "
              + job.id()
              + " was interrupted, and will be tried again: "
              + Failure.of(e).withTrace());
      if (isRunning()) {
        alerts.storeFailed(order);
      }
      throw e;
    }
  }
}
