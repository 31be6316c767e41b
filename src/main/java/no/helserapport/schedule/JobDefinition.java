package no.helserapport.schedule;

import java.time.Instant;
import java.util.List;
import no.helserapport.report.definition.Catalog;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * One job file.
 *
 * @param deadlineDays how many days after the period its delivery is due; null if it has none
 */
record JobDefinition(
    String id,
    String title,
    Cron cron,
    RelativePeriod period,
    @Nullable Integer deadlineDays,
    List<JobStep> steps) {

  static JobDefinition parse(String id, Yaml yaml, Catalog catalog) {
    yaml.allowOnly("title", "cron", "period", "deadline_days", "steps", "enabled");
    yaml.get("period");
    List<JobStep> steps =
        yaml.list("steps").stream().map(step -> JobStep.parse(step, catalog)).toList();
    if (steps.isEmpty()) {
      throw yaml.mistake("'steps' must list at least one step");
    }
    RelativePeriod period = yaml.choice("period", RelativePeriod.YESTERDAY);
    if (period == RelativePeriod.EVERYTHING
        && (yaml.has("deadline_days") || steps.stream().anyMatch(JobStep::needsPeriod))) {
      throw yaml.get("period")
          .mistake("a deadline, an export or a notice needs a period with an end");
    }
    return new JobDefinition(
        id,
        yaml.text("title"),
        cron(yaml.get("cron")),
        period,
        yaml.has("deadline_days") ? yaml.integer("deadline_days", 0) : null,
        steps);
  }

  Period periodAt(Instant due) {
    return period.on(Oslo.at(due).toLocalDate());
  }

  /**
   * Which of the times missed since {@code due} to run first. One whose period the next also covers
   * is left to that, so a week's missed imports are one, while each month gets its packet.
   */
  Instant firstToMakeUp(Instant due, Instant now) {
    Instant time = due;
    for (Instant next = cron.next(time);
        !next.isAfter(now) && covers(next, time);
        next = cron.next(next)) {
      time = next;
    }
    return time;
  }

  private boolean covers(Instant later, Instant earlier) {
    return !periodAt(later).from().isAfter(periodAt(earlier).from());
  }

  private static Cron cron(Yaml value) {
    try {
      return new Cron(value.text());
    } catch (IllegalArgumentException e) {
      throw value.mistake(
          "'cron' must be minute, hour, day, month and weekday, such as \"30 4 1 * *\" ("
              + e.getMessage()
              + ")");
    }
  }
}
