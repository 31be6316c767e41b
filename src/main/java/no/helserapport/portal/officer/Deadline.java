package no.helserapport.portal.officer;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import no.helserapport.schedule.JobStatus;
import no.helserapport.schedule.Run;
import no.helserapport.support.Period;

/** The day by which a job's delivery for a period must be with the registry. */
record Deadline(String title, LocalDate day, Period period) {

  /** Each job's nearest: that of the run just made until it has passed, then the next run's. */
  static List<Deadline> of(List<JobStatus> jobs, LocalDate today) {
    List<Deadline> deadlines = new ArrayList<>();
    for (JobStatus job : jobs) {
      LocalDate next = job.deadline();
      if (next == null) {
        continue;
      }
      Deadline nearest = new Deadline(job.title(), next, job.nextPeriod());
      Run last = job.lastRun();
      if (last != null) {
        LocalDate day =
            last.period().to().plusDays(ChronoUnit.DAYS.between(job.nextPeriod().to(), next));
        if (!day.isBefore(today) && day.isBefore(next)) {
          nearest = new Deadline(job.title(), day, last.period());
        }
      }
      deadlines.add(nearest);
    }
    deadlines.sort(Comparator.comparing(Deadline::day));
    return deadlines;
  }
}
