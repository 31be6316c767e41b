package no.helserapport.schedule;

import java.time.Instant;
import java.util.List;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/**
 * A wish for one run.
 *
 * @param due the time that the schedule set; null for a run started by hand
 * @param units the only subtrees to do work for; null for all
 */
record Order(
    JobDefinition job,
    Period period,
    @Nullable Instant due,
    String user,
    @Nullable List<String> units) {
  static final String SCHEDULER = "tidsplan";

  static Order scheduled(JobDefinition job, Instant due) {
    return new Order(job, job.periodAt(due), due, SCHEDULER, null);
  }
}
