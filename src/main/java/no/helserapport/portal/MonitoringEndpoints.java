package no.helserapport.portal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import no.helserapport.portal.web.WithoutLogin;
import no.helserapport.schedule.JobStatus;
import no.helserapport.schedule.Run;
import no.helserapport.schedule.RunState;
import no.helserapport.schedule.Schedules;
import no.helserapport.site.Settings;
import no.helserapport.store.Store;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import tools.jackson.databind.json.JsonMapper;

/** Health and metrics for a monitoring system. They hold job names and times, and nothing else. */
@WithoutLogin
@Controller
class MonitoringEndpoints {
  private final Schedules schedules;
  private final Store store;
  private final Optional<String> token;

  MonitoringEndpoints(Schedules schedules, Store store, Settings settings) {
    this.store = store;
    this.schedules = schedules;
    this.token = settings.find("portal.monitoring-token");
  }

  /** 503 only when the database is gone: a failed job must not get the server restarted. */
  @GetMapping("/health")
  ResponseEntity<String> health(HttpServletRequest request) {
    Map<String, Object> health = new LinkedHashMap<>();
    HttpStatus status = HttpStatus.OK;
    try {
      if (!store.isReachable()) {
        throw Failure.system("The database cannot be reached");
      }
      List<JobStatus> jobs = schedules.jobs();
      health.put("status", "UP");
      if (isTrusted(request)) {
        health.put("scheduler", schedules.isSchedulerRunning());
        health.put("jobs", jobs.stream().map(MonitoringEndpoints::describe).toList());
        health.put("faultyJobFiles", schedules.faults().size());
      }
    } catch (RuntimeException e) {
      health.put("status", "DOWN");
      status = HttpStatus.SERVICE_UNAVAILABLE;
    }
    return ResponseEntity.status(status)
        .contentType(MediaType.APPLICATION_JSON)
        .body(JsonMapper.shared().writeValueAsString(health));
  }

  @GetMapping("/metrics")
  ResponseEntity<String> metrics(HttpServletRequest request) {
    if (!isTrusted(request)) {
      return ResponseEntity.status(HttpStatus.UNAUTHORIZED)
          .header("WWW-Authenticate", "Bearer")
          .build();
    }
    // Read from the store at each scrape, so that every server gives the same answer.
    PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    try {
      for (JobStatus job : schedules.jobs()) {
        Run last = job.lastRun();
        boolean failed =
            last != null && last.state() != RunState.DONE && last.state() != RunState.RUNNING;
        gauge(
            registry,
            job,
            "last.success.timestamp.seconds",
            "When the job last succeeded; 0 if never",
            seconds(job.lastSuccess()));
        gauge(
            registry,
            job,
            "next.run.timestamp.seconds",
            "When the job is next due",
            seconds(job.next()));
        gauge(
            registry,
            job,
            "last.run.failed",
            "1 if the last run failed or found errors",
            failed ? 1 : 0);
      }
      Gauge.builder("helserapport.job.files.faulty", () -> schedules.faults().size())
          .description("Job files that cannot be read")
          .register(registry);
      return ResponseEntity.ok()
          .contentType(MediaType.parseMediaType("text/plain;version=0.0.4;charset=utf-8"))
          .body(registry.scrape());
    } finally {
      registry.close();
    }
  }

  private boolean isTrusted(HttpServletRequest request) {
    byte[] given = String.valueOf(request.getHeader("Authorization")).getBytes(UTF_8);
    return token
        .map(secret -> MessageDigest.isEqual(given, ("Bearer " + secret).getBytes(UTF_8)))
        .orElse(true);
  }

  private static Map<String, @Nullable Object> describe(JobStatus job) {
    Run last = job.lastRun();
    Map<String, @Nullable Object> facts = new LinkedHashMap<>();
    facts.put("id", job.id());
    facts.put("lastSuccess", job.lastSuccess());
    facts.put("lastRun", last == null ? null : last.state());
    facts.put("next", job.next());
    return facts;
  }

  private static void gauge(
      PrometheusMeterRegistry registry,
      JobStatus job,
      String name,
      String description,
      long value) {
    Gauge.builder("helserapport.job." + name, () -> value)
        .description(description)
        .tag("job_id", job.id())
        .register(registry);
  }

  private static long seconds(@Nullable OffsetDateTime time) {
    return time == null ? 0 : time.toEpochSecond();
  }
}
