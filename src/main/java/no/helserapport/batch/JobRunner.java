package no.helserapport.batch;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.builder.SimpleJobBuilder;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.listener.JobExecutionListener;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.annotation.Isolation;

/**
 * Builds and runs Spring Batch jobs. A job that fails throws, and one that was killed is marked so.
 */
public final class JobRunner {
  private static final String PARTITION = "partition";

  /** How many partitions are worked on at a time. */
  public static final int THREADS = 2;

  private final Store store;
  private @Nullable JobRepository repository;

  /** The work of a step, which manages its own transactions and reports its counts. */
  @FunctionalInterface
  public interface Work {
    void run(StepContribution counts) throws Exception;
  }

  /** The work of one partition of a step. */
  @FunctionalInterface
  public interface PartitionWork {
    void run(String partition, StepContribution counts) throws Exception;
  }

  /** Says how a run ended, once its steps are over. If it throws, the run was interrupted. */
  @FunctionalInterface
  public interface Conclusion {
    String exitCode(@Nullable Failure failure);
  }

  JobRunner(Store store) {
    this.store = store;
  }

  /** For a chunk step, or any other that {@link #step} cannot make. */
  public StepBuilder stepBuilder(String name) {
    return new StepBuilder(name, repository());
  }

  public Step step(String name, Work work) {
    return stepBuilder(name)
        .tasklet(
            (counts, context) -> {
              try {
                work.run(counts);
              } catch (Exception | OutOfMemoryError e) {
                // Batch stores the exception's text in its history.
                throw Failure.of(e);
              }
              return RepeatStatus.FINISHED;
            })
        .build();
  }

  /** A step that works on two partitions at a time, in the order given when it starts. */
  public Step partitioned(String name, Supplier<List<String>> partitions, PartitionWork work) {
    Queue<String> waiting = new ConcurrentLinkedQueue<>();
    Step worker =
        step(
            name + "-worker",
            counts -> {
              try {
                for (String next = waiting.poll(); next != null; next = waiting.poll()) {
                  work.run(next, counts);
                }
              } finally {
                // After a failure the other worker has no reason to go on.
                waiting.clear();
              }
            });
    return stepBuilder(name)
        .partitioner(
            worker.getName(),
            size -> {
              waiting.addAll(partitions.get());
              return IntStream.range(0, size)
                  .boxed()
                  .collect(
                      Collectors.toMap(
                          number -> PARTITION + number, number -> new ExecutionContext()));
            })
        .step(worker)
        .gridSize(THREADS)
        .taskExecutor(new SimpleAsyncTaskExecutor(name + "-"))
        .build();
  }

  /** Runs these steps in turn, as a job of this name. */
  public JobExecution run(String name, List<Step> steps, Map<String, String> parameters) {
    try (Transaction alive = store.begin()) {
      JobExecution execution = enter(name, parameters, alive);
      run(
          execution,
          steps,
          failure -> (failure == null ? ExitStatus.COMPLETED : ExitStatus.FAILED).getExitCode());
      if (execution.getStatus() != BatchStatus.COMPLETED) {
        throw failureOf(execution);
      }
      return execution;
    }
  }

  /**
   * Enters a run in the history. It counts as killed if it is unfinished when {@code alive} ends.
   *
   * @param parameters for the history, so they must name no person
   */
  public JobExecution enter(String name, Map<String, String> parameters, Transaction alive) {
    String lock = UUID.randomUUID().toString();
    JobParametersBuilder builder = new JobParametersBuilder().addString(RunHistory.LOCK, lock);
    parameters.forEach((key, value) -> builder.addString(key, value, false));
    JobParameters all = builder.toJobParameters();
    try {
      alive.lock(lock);
      new RunHistory(store).markKilled();
      return repository()
          .createJobExecution(
              repository().createJobInstance(name, all), all, new ExecutionContext());
    } catch (RuntimeException e) {
      throw Failure.of(e);
    }
  }

  /** Runs the steps of an entered run. It throws only if the run's end could not be recorded. */
  public void run(JobExecution entered, List<Step> steps, Conclusion conclusion) {
    Ending ending = new Ending(conclusion);
    SimpleJobBuilder builder =
        new JobBuilder(entered.getJobInstance().getJobName(), repository())
            .listener(ending)
            .start(steps.get(0));
    steps.stream().skip(1).forEach(builder::next);
    try {
      builder.build().execute(entered);
    } catch (Exception e) {
      // A step that lost the database says more of why than the history's own failure does.
      throw entered.getAllFailureExceptions().isEmpty() ? Failure.of(e) : failureOf(entered);
    }
    if (ending.interruption != null) {
      throw ending.interruption;
    }
  }

  /** Batch calls this just before it writes the run's end, and would swallow what it throws. */
  private static final class Ending implements JobExecutionListener {
    private final Conclusion conclusion;
    private @Nullable Failure interruption;

    Ending(Conclusion conclusion) {
      this.conclusion = conclusion;
    }

    @Override
    public void afterJob(JobExecution execution) {
      Failure failure =
          execution.getStatus() == BatchStatus.COMPLETED ? null : failureOf(execution);
      String code;
      try {
        code = conclusion.exitCode(failure);
      } catch (RuntimeException e) {
        interruption = Failure.of(e);
        failure = interruption;
        code = RunHistory.INTERRUPTED;
      }
      execution.setStatus(failure == null ? BatchStatus.COMPLETED : BatchStatus.FAILED);
      execution.setExitStatus(new ExitStatus(code, failure == null ? "" : failure.getMessage()));
    }
  }

  /** Our own steps throw only {@link Failure}; anything else befell the writing of the history. */
  private static Failure failureOf(JobExecution execution) {
    List<Throwable> causes = execution.getAllFailureExceptions();
    return causes.stream()
        .filter(Failure.class::isInstance)
        .findFirst()
        .or(
            () ->
                causes.stream()
                    .filter(cause -> NestedExceptionUtils.getRootCause(cause) != null)
                    .findFirst())
        .map(Failure::of)
        .orElseGet(() -> Failure.system("The job's history could not be written to the database"));
  }

  private synchronized JobRepository repository() {
    if (repository == null) {
      JdbcJobRepositoryFactoryBean factory = new JdbcJobRepositoryFactoryBean();
      factory.setDataSource(store.dataSource());
      factory.setDatabaseType("POSTGRES");
      factory.setTransactionManager(new JdbcTransactionManager(store.dataSource()));
      // Each run has parameters of its own, so two can never race for one instance.
      factory.setIsolationLevelForCreateEnum(Isolation.READ_COMMITTED);
      try {
        factory.afterPropertiesSet();
        repository = factory.getObject();
      } catch (Exception e) {
        throw Failure.of(e);
      }
    }
    return Objects.requireNonNull(repository);
  }
}
