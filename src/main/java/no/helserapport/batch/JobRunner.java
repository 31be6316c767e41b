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
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.builder.SimpleJobBuilder;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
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
  private static final String RUN = "run";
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

  JobRunner(Store store) {
    this.store = store;
  }

  public JobBuilder job(String name) {
    return new JobBuilder(name, repository());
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
    SimpleJobBuilder builder = job(name).start(steps.get(0));
    steps.stream().skip(1).forEach(builder::next);
    return run(builder.build(), parameters);
  }

  /** Runs the job to its end. The parameters are for the history, and must name no person. */
  public JobExecution run(Job job, Map<String, String> parameters) {
    String run = UUID.randomUUID().toString();
    JobParametersBuilder builder = new JobParametersBuilder().addString(RUN, run);
    parameters.forEach((name, value) -> builder.addString(name, value, false));
    // The lock goes when this process does, which is how others tell a killed job from a slow one.
    try (Transaction alive = store.begin()) {
      alive.lock(run);
      TaskExecutorJobOperator operator = new TaskExecutorJobOperator();
      operator.setJobRepository(repository());
      operator.setJobRegistry(new MapJobRegistry());
      operator.afterPropertiesSet();
      recoverKilled(operator);
      JobExecution execution = operator.start(job, builder.toJobParameters());
      if (execution.getStatus() != BatchStatus.COMPLETED) {
        throw failureOf(execution);
      }
      return execution;
    } catch (Exception e) {
      throw Failure.of(e);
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

  private void recoverKilled(TaskExecutorJobOperator operator) {
    try (Transaction transaction = store.begin()) {
      String killed =
          """
          with unfinished as materialized (
            select job_execution_id, parameter_value
            from ops.batch_job_execution join ops.batch_job_execution_params using (job_execution_id)
            where status in ('STARTING', 'STARTED', 'STOPPING') and parameter_name = ?)
          select job_execution_id from unfinished
          where pg_try_advisory_xact_lock(hashtextextended(parameter_value, 0))
          """;
      for (long id :
          transaction.jdbc().sql(killed).param(RUN).query((row, number) -> row.getLong(1)).list()) {
        JobExecution execution = repository().getJobExecution(id);
        if (execution != null && execution.isRunning()) {
          operator.recover(execution);
        }
      }
      // Batch will not recover a job that lost its database while it was noting a step.
      transaction.execute(
          "update ops.batch_job_execution set status = 'FAILED', exit_code = 'FAILED' where status = 'UNKNOWN' and end_time is not null");
      transaction.commit();
    }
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
